#include "ui/widgets/dialog_guard.h"

#include <QApplication>

namespace walldesk {
namespace {

const char *const exemptProperty = "exemptFromDialogs";

bool isExempt(const QWidget *widget)
{
    for (; widget && !widget->isWindow(); widget = widget->parentWidget()) {
        if (widget->property(exemptProperty).toBool())
            return true;
    }
    return false;
}

/// Releases pass, so that a drag which began before the dialog can end.
bool beginsInput(const QEvent &event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::TouchBegin:
    case QEvent::Wheel:
    case QEvent::KeyPress:
    case QEvent::ContextMenu:
    case QEvent::Shortcut:
        return true;
    case QEvent::Close:
        return event.spontaneous();
    default:
        return false;
    }
}

} // namespace

DialogGuard::DialogGuard(QObject *parent) : QObject(parent)
{
    qApp->installEventFilter(this);
}

void DialogGuard::exempt(QWidget *widget)
{
    widget->setProperty(exemptProperty, true);
}

QDialog *DialogGuard::top() const
{
    const auto isOpen = [](const QDialog *dialog) { return dialog && dialog->isVisible(); };
    const auto found = std::find_if(m_dialogs.rbegin(), m_dialogs.rend(), isOpen);
    return found == m_dialogs.rend() ? nullptr : found->data();
}

QDialog *DialogGuard::dialogBefore(const QWidget *widget) const
{
    for (auto dialog = m_dialogs.rbegin(); dialog != m_dialogs.rend(); ++dialog) {
        const QWidget *first = *dialog && (*dialog)->isVisible() ? (*dialog)->parentWidget() : nullptr;
        for (const QWidget *behind = first; behind; behind = behind->parentWidget()) {
            if (behind == widget->window())
                return *dialog;
        }
    }
    return nullptr;
}

bool DialogGuard::eventFilter(QObject *watched, QEvent *event)
{
    if (auto *dialog = event->type() == QEvent::Show ? qobject_cast<QDialog *>(watched) : nullptr;
        dialog && dialog->isModal()) {
        dialog->setWindowModality(Qt::NonModal);
        m_dialogs.removeAll(nullptr);
        m_dialogs << dialog;
        connect(dialog, &QDialog::finished, this, &DialogGuard::changed);
        connect(dialog, &QObject::destroyed, this, &DialogGuard::changed, Qt::QueuedConnection);
        emit changed();
    }
    if (m_dialogs.isEmpty() || !beginsInput(*event))
        return false;
    const auto *widget =
        event->type() == QEvent::Shortcut ? QApplication::activeWindow() : qobject_cast<QWidget *>(watched);
    QDialog *dialog = widget && !isExempt(widget) ? dialogBefore(widget) : nullptr;
    if (!dialog)
        return false;
    event->setAccepted(event->type() != QEvent::Close && event->type() != QEvent::TouchBegin);
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::Close) {
        dialog->raise();
        dialog->activateWindow();
    }
    return true;
}

} // namespace walldesk
