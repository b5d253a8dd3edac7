#include "ui/pages/schedule/plan_view.h"

#include "core/base/one_line.h"
#include "ui/kit/builders.h"
#include "ui/pages/schedule/schedule_text.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace walldesk {
namespace {

constexpr int curveHeight = 48;

class CurveDelegate : public QStyledItemDelegate {
public:
    explicit CurveDelegate(PlanModel *model) : QStyledItemDelegate(model), m_model(*model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const QRect &row = option.rect;
        const QRectF area(row.left(), row.bottom() - curveHeight - space::tight, row.width(), curveHeight);
        painter->save();
        paintHeading(*painter, option, index);
        const PlanModel::Days &days = m_model.daysOf(index.row());
        paintGrid(*painter, area, days.size() == 1 ? 12 : int(days.size()));
        painter->setRenderHint(QPainter::Antialiasing);
        for (const QList<PlannedMoment> &day : days) {
            for (qsizetype next = 1; next < day.size(); ++next)
                paintStretch(*painter, area, day[next - 1], day[next]);
        }
        const double now = area.left() + m_model.shareAt(m_model.now()) * area.width();
        painter->setPen(QPen(colors().text, 2, Qt::DotLine));
        if (now >= area.left() && now <= area.right())
            painter->drawLine(QLineF(now, area.top(), now, area.bottom()));
        painter->restore();
    }

private:
    static void paintHeading(QPainter &painter, const QStyleOptionViewItem &option, const QModelIndex &index)
    {
        QRect line = option.rect.adjusted(space::normal, 0, -space::normal, -curveHeight - space::tight);
        QFont bold = sized(option.font, TextSize::Body, QFont::Bold);
        bold.setUnderline(option.state & QStyle::State_HasFocus);
        const QString name = QFontMetrics(bold).elidedText(index.data().toString(), Qt::ElideRight, line.width() / 4);
        painter.setFont(bold);
        painter.setPen(colors().text);
        painter.drawText(line, Qt::AlignVCenter, name);
        line.setLeft(line.left() + QFontMetrics(bold).horizontalAdvance(name) + space::wide);
        painter.setFont(option.font);
        painter.setPen(colors().muted);
        const QString due = index.data(Qt::AccessibleDescriptionRole).toString();
        painter.drawText(line, Qt::AlignVCenter, option.fontMetrics.elidedText(due, Qt::ElideRight, line.width()));
    }

    static void paintGrid(QPainter &painter, const QRectF &area, int divisions)
    {
        painter.fillRect(area, colors().window);
        painter.setPen(colors().line);
        for (int division = 1; division < divisions; ++division) {
            const double x = area.left() + area.width() * division / divisions;
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        }
    }

    /// What the wall shows is filled. A level that a ceiling hides is a dotted line.
    void paintStretch(QPainter &painter, const QRectF &area, const PlannedMoment &from, const PlannedMoment &to) const
    {
        const double left = area.left() + m_model.shareAt(from.time) * area.width();
        const double right = area.left() + m_model.shareAt(to.time) * area.width();
        const auto yOf = [&](double percent) { return area.bottom() - area.height() * percent / 100; };
        if (right <= left)
            return;
        if (from.isBlack) {
            paintBlack(painter, QRectF(QPointF(left, area.top()), QPointF(right, area.bottom())));
        } else if (from.brightness && to.brightness) {
            const QLineF level(left, yOf(*from.brightness), right, yOf(*to.brightness));
            painter.setPen(QPen(colors().accent, 1, Qt::DotLine));
            painter.drawLine(level);
            painter.save();
            painter.setClipRect(QRectF(QPointF(left, yOf(from.ceiling)), QPointF(right, area.bottom())));
            painter.setRenderHint(QPainter::Antialiasing, false);
            painter.setPen(Qt::NoPen);
            painter.setBrush(colors().accent);
            painter.drawPolygon(QPolygonF{level.p1(), level.p2(), {right, area.bottom()}, {left, area.bottom()}});
            painter.restore();
        }
        painter.setPen(QPen(colors().warning, 2, Qt::SolidLine, Qt::FlatCap));
        if (from.ceiling < 100)
            painter.drawLine(QLineF(left, yOf(from.ceiling), right, yOf(from.ceiling)));
    }

    static void paintBlack(QPainter &painter, const QRectF &stretch)
    {
        painter.fillRect(stretch, Qt::black);
        const QString word = PlanModel::tr("black");
        painter.setPen(colors(Theme::Dark).muted);
        if (painter.fontMetrics().horizontalAdvance(word) + space::normal < stretch.width())
            painter.drawText(stretch, Qt::AlignCenter, word);
    }

    const PlanModel &m_model;
};

} // namespace

void PlanModel::setCalendar(std::shared_ptr<const Calendar> calendar, const QStringList &screens)
{
    m_calendar = std::move(calendar);
    m_zone = m_calendar->project().schedule.zone();
    m_plans.clear();
    m_dueTexts.clear();
    if (m_screens == screens)
        return showAgain();
    beginResetModel();
    m_screens = screens;
    endResetModel();
}

void PlanModel::setPeriod(QDate first, int days)
{
    if (m_first == first && m_days == days)
        return;
    m_first = first;
    m_days = days;
    m_plans.clear();
    showAgain();
}

void PlanModel::setNow(const QDateTime &now)
{
    m_now = now;
    m_dueTexts.clear();
    showAgain();
}

void PlanModel::showAgain()
{
    if (!m_screens.isEmpty())
        emit dataChanged(index(0), index(int(m_screens.size()) - 1));
}

const PlanModel::Days &PlanModel::daysOf(int row) const
{
    Days &days = m_plans[row];
    while (days.size() < m_days)
        days << dayPlanOf(*m_calendar, m_screens[row], m_first.addDays(days.size()));
    return days;
}

double PlanModel::shareAt(const QDateTime &time) const
{
    const QDateTime local = time.toTimeZone(m_zone);
    const std::chrono::duration<double, std::chrono::days::period> ofDay = Millis(local.time().msecsSinceStartOfDay());
    return (double(m_first.daysTo(local.date())) + ofDay.count()) / m_days;
}

QVariant PlanModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::DisplayRole)
        return oneLine(m_screens[index.row()]);
    if (role != Qt::AccessibleDescriptionRole && role != Qt::ToolTipRole)
        return {};
    if (!m_dueTexts.contains(index.row()))
        m_dueTexts[index.row()] = dueText(*m_calendar, m_screens[index.row()], m_now);
    const QString &due = m_dueTexts[index.row()];
    return role == Qt::ToolTipRole ? plainTip(due) : due;
}

QTableView *makePlanView(const QString &name, PlanModel *model)
{
    QTableView *view = makeTable(
        name, model,
        PlanModel::tr(
            "Nothing is scheduled. In Setup mode, New entry recalls a scene or sets a level at a time of day."));
    view->setItemDelegate(new CurveDelegate(model));
    view->horizontalHeader()->hide();
    view->horizontalHeader()->setStretchLastSection(true);
    view->verticalHeader()->setDefaultSectionSize(curveHeight + view->fontMetrics().height() + space::loose);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    view->setShowGrid(false);
    return view;
}

} // namespace walldesk
