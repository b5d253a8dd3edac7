#pragma once

#include "core/api/client/site_control_set.h"
#include "ui/kit/bounded_text.h"
#include "ui/kit/builders.h"
#include "ui/kit/wording.h"

namespace walldesk {

/// Shows one control of a device, a screen or a group with its state, and sends what the user does to it. Only the
/// user's own action sends: a value that arrives from the device never goes back.
class Editor : public QWidget {
    Q_OBJECT
public:
    /// A control that cannot be aimed so narrowly can then only be read.
    void setTarget(const PartAddress &at);
    /// Without its mark and its line for messages, where a card tells those.
    void setBare();

protected:
    Editor(SiteControlSet &controlSet, const QString &key);

    virtual void present(const Reading &reading) = 0;
    /// The control's choices, or the target, have changed.
    virtual void rebuild() {}

    SiteControlSet &controlSet() const { return m_controlSet; }
    const Control &control() const { return m_control; }
    ControlAddress address() const { return {m_control.key, m_at}; }
    /// Of a brightness: the lowest among the screens that it sets.
    std::optional<Ceiling> ceiling() const;
    /// Where a subclass puts its widgets.
    QBoxLayout *content() const { return m_content; }
    void refresh();
    /// What is typed and not sent. While there is one, the mark says so, and the line below gives the device's value.
    void setDraftHint(const QString &hint);
    /// For content that is narrow: the mark follows it, instead of standing at the far end of the line.
    /// Content that would stretch gets no wider than `widest`.
    void keepMarkClose(int widest = 0);
    /// Returns false, and says why, for a value that the control refuses.
    bool send(const Value &value) { return send({address(), value}); }
    bool send(const Change &change);
    /// For typed text, which only the engine can judge. It says why if the value is not sent.
    void sendTyped(const Value &value, const std::function<void(bool isSent)> &judged);
    /// Also follows these controls.
    void listenTo(const QStringList &keys);

    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Status statusFor(const Reading &reading) const;
    Status messageFor(const Reading &reading) const;
    bool isABrightness() const { return m_control.role == Role::Level || !m_control.viewOf.isEmpty(); }
    bool isScaled() const;
    void carry(const Change &change);

    SiteControlSet &m_controlSet;
    Control m_control;
    PartAddress m_at;
    QStringList m_keys;
    QBoxLayout *m_content = hbox();
    QWidget *m_body;
    QLabel *m_badge = makeLabel();
    QBoxLayout *m_line = hbox();
    BoundedText *m_message = new BoundedText;
    QString m_draftHint;
    QString m_problem;

    bool m_wouldOvershoot = false;
    State m_actionState = State::Unknown;
    QList<Subscription> m_watches;
};

/// Notes on a widget which controls it edits, for the test that every control has an editor.
void markEditorOf(QWidget *widget, const QStringList &keys);

/// Asks first if a change is destructive, keeps a copy of what it overwrites, and shows progress and errors.
void carryOutChanges(QWidget *parent, SiteControlSet &controlSet, const QString &title, const QList<Change> &changes,
                     const std::function<void()> &succeeded = {});

} // namespace walldesk
