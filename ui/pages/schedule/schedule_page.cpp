#include "ui/pages/schedule/schedule_page.h"

#include "core/base/tr.h"
#include "ui/kit/prompts.h"
#include "ui/kit/rows_model.h"
#include "ui/kit/wording.h"
#include "ui/pages/schedule/entry_dialog.h"
#include "ui/pages/schedule/plan_view.h"
#include "ui/pages/schedule/schedule_dialogs.h"
#include "ui/pages/schedule/schedule_text.h"
#include "ui/wall/timeline.h"

#include <QDateEdit>
#include <QScrollBar>
#include <QTabBar>
#include <QTabWidget>

namespace walldesk {
namespace {

constexpr int daysInAWeek = 7;
constexpr qsizetype mostProblemsShown = 3;

QString entryTimeText(const ScheduleEntry &entry)
{
    if (!entry.sun)
        return entry.timeText();
    QString text = entry.sun == SunEvent::Rise ? Tr::tr("Sunrise") : Tr::tr("Sunset");
    if (entry.time != 0min)
        text += QString::asprintf(" %+d min", int(entry.time.count()));
    return text;
}

QString entryDaysText(const ScheduleEntry &entry)
{
    if (entry.days.all())
        return entry.dates.isEmpty() ? Tr::tr("Every day") : datesText(entry.dates);
    QStringList days;
    for (int day = 0; day < daysInAWeek; ++day) {
        if (entry.days[size_t(day)])
            days << QLocale().dayName(day + 1, QLocale::ShortFormat);
    }
    return days.join(u' ') + (entry.dates.isEmpty() ? QString() : ", " + datesText(entry.dates));
}

RowsModel::Row entryRow(const ScheduleEntry &entry)
{
    ScheduleEntry shown = entry;
    if (!entry.scene.isEmpty())
        shown.scene = Tr::tr("Recall \"%1\"").arg(entry.scene);
    return {{entryTimeText(entry), entryDaysText(entry), entryAction(shown)}};
}

/// As Calendar names them. Those with a scheduled ceiling come first, because a permit may depend on their curve.
QStringList plannedScreens(const Site &site, const Calendar &calendar)
{
    const LightRule &light = site.project().schedule.light;
    QStringList names;
    for (const SiteScreen &screen : site.screensAndRests()) {
        const QString name = screen.isARest() ? screen.device->name() : screen.name;
        const bool followsTheLight = !light.sensor.isEmpty() && calendar.isReachedBy(name, light.target);
        if (followsTheLight || !calendar.entriesFor(name).isEmpty())
            names << name;
    }
    const auto hasCeilings = [&](const QString &name) {
        const QList<ScheduleEntry> entries = calendar.entriesFor(name);
        return std::any_of(entries.begin(), entries.end(), [](const ScheduleEntry &entry) { return entry.ceiling; });
    };
    std::stable_partition(names.begin(), names.end(), hasCeilings);
    return names;
}

/// Puts a heading over the curves, as wide as they are.
QWidget *underHeading(QLayout *heading, QTableView *curves)
{
    heading->setContentsMargins(curves->frameWidth(), 0, curves->verticalScrollBar()->sizeHint().width(), 0);
    auto *tab = new QWidget;
    fillPage(tab, vbox({heading, {curves, 1}}));
    tab->layout()->setSpacing(0);
    return tab;
}

} // namespace

SchedulePage::SchedulePage(Site &site, Mode mode)
    : m_site(site), m_mode(mode), m_today(today()), m_arm(makeButton({}, [this] { toggleArmed(); })),
      m_date(new QDateEdit(m_today)), m_tabs(new QTabWidget), m_timeline(new Timeline), m_dayPlans(new PlanModel(this)),
      m_weekPlans(new PlanModel(this)), m_entries(new RowsModel({tr("When"), tr("Days"), tr("What")}, this)),
      m_table(makeTable(tr("Schedule"), m_entries, tr("The schedule has no entries.")))
{
    m_table->setColumnWidth(0, 200);
    m_table->setColumnWidth(1, 230);
    m_tabs->tabBar()->setAccessibleName(tr("Day, week or entries"));
    m_tabs->addTab(makeDayTab(), tr("Day"));
    m_tabs->addTab(makeWeekTab(), tr("Week"));
    m_tabs->addTab(m_table, tr("Entries"));
    QBoxLayout *page =
        vbox({hbox({makeHeading(tr("Schedule"), TextSize::Title), makeDatePicker(), {m_state, 1}, m_arm}),
              m_problems,
              {m_tabs, 1},
              m_light});
    setLayout(page);
    if (mode == Mode::Setup)
        page->addLayout(makeManager());
    connect(m_date, &QDateEdit::dateChanged, this, &SchedulePage::refresh);
    connect(&site, &Site::edited, this, &SchedulePage::followProject);
    connect(&site, &Site::showChanged, this, &SchedulePage::refresh);
    whileShown(this, [this] { refresh(); });
}

QLayout *SchedulePage::makeDatePicker()
{
    m_date->setAccessibleName(tr("Day to show"));
    m_date->setDisplayFormat("ddd yyyy-MM-dd");
    m_date->setCalendarPopup(true);
    QPushButton *earlier = makeButton("‹", [this] { stepDate(-1); });
    QPushButton *later = makeButton("›", [this] { stepDate(1); });
    earlier->setAccessibleName(tr("Earlier"));
    later->setAccessibleName(tr("Later"));
    return hbox({earlier, m_date, later, makeButton(tr("Today"), [this] { m_date->setDate(today()); })});
}

QWidget *SchedulePage::makeDayTab()
{
    return underHeading(hbox({m_timeline}), makePlanView(tr("Brightness through the day"), m_dayPlans));
}

QWidget *SchedulePage::makeWeekTab()
{
    QBoxLayout *weekdays = hbox();
    weekdays->setSpacing(0);
    for (int day = 0; day < daysInAWeek; ++day) {
        m_weekdays << makeLabel();
        m_weekdays.last()->setAlignment(Qt::AlignCenter);
        weekdays->addWidget(m_weekdays.last(), 1);
    }
    m_weekTab = underHeading(weekdays, makePlanView(tr("Brightness through the week"), m_weekPlans));
    return m_weekTab;
}

QLayout *SchedulePage::makeManager()
{
    QPushButton *edit =
        makeButton(tr("Edit…"), [this] { editScheduleEntry(this, m_site, m_table->currentIndex().row()); });
    QPushButton *remove = makeButton(tr("Delete"), [this] {
        const int row = m_table->currentIndex().row();
        follow(this, tr("Schedule"),
               m_site.send(EditSchedule{{row, m_site.project().schedule.entries.mid(row, 1), {}}}));
    });
    const auto enable = [=, this] {
        const bool hasOne = m_table->currentIndex().isValid() && m_table->selectionModel()->hasSelection();
        edit->setEnabled(hasOne && m_tabs->currentWidget() == m_table);
        remove->setEnabled(edit->isEnabled());
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, enable);
    connect(m_entries, &RowsModel::modelReset, this, enable);
    connect(m_tabs, &QTabWidget::currentChanged, this, enable);
    connect(m_table, &QTableView::activated, edit, &QPushButton::click);
    enable();
    return hbox(
        {makeButton(
             tr("New entry…"), [this] { editScheduleEntry(this, m_site, m_entries->rows().size()); }, Tone::Accent),
         edit,
         remove,
         {},
         makeButton(tr("Place…"), [this] { editSchedulePlace(this, m_site); }),
         makeButton(tr("Light sensor…"), [this] { editLightRule(this, m_site); })});
}

void SchedulePage::toggleArmed()
{
    if (m_site.show().isScheduleArmed)
        return follow(this, tr("Schedule"), m_site.send(ArmSchedule{false}));
    const QStringList lines(
        tr("The screens change at once to the state that is due now, and from then on by themselves, also after a "
           "restart."));
    confirm(this, tr("Arm the schedule"),
            (lines + m_site.show().scheduleProblems.mid(0, mostProblemsShown)).join("\n▲ "), tr("Arm"),
            [this] { follow(this, tr("Schedule"), m_site.send(ArmSchedule{true})); });
}

QDate SchedulePage::today() const
{
    return m_site.clock().wallTime().toTimeZone(m_site.project().schedule.zone()).date();
}

void SchedulePage::stepDate(int direction)
{
    const qint64 days = m_tabs->currentWidget() == m_weekTab ? daysInAWeek : 1;
    m_date->setDate(m_date->date().addDays(direction * days));
}

void SchedulePage::followProject()
{
    m_calendar.reset();
    refresh();
}

void SchedulePage::refresh()
{
    if (!isVisible())
        return;
    if (const QDate before = std::exchange(m_today, today()); m_date->date() == before) {
        const QSignalBlocker shownBelow(m_date);
        m_date->setDate(m_today);
    }
    if (!m_calendar) {
        m_calendar = std::make_shared<const Calendar>(m_site.project());
        const QStringList screens = plannedScreens(m_site, *m_calendar);
        m_dayPlans->setCalendar(m_calendar, screens);
        m_weekPlans->setCalendar(m_calendar, screens);
        QList<RowsModel::Row> rows;
        for (const ScheduleEntry &entry : m_site.project().schedule.entries)
            rows << entryRow(entry);
        m_entries->setRows(rows);
    }
    showState();
    showDay();
    showWeek();
}

void SchedulePage::showState()
{
    const Schedule &schedule = m_site.project().schedule;
    const bool armed = m_site.show().isScheduleArmed;
    const QDateTime now = m_site.clock().wallTime();
    const std::optional<Occurrence> next = armed ? m_calendar->nextAfter(now) : std::nullopt;
    QString state = armed ? "● " + tr("Armed.") : "○ " + tr("Not armed: nothing runs by itself.");
    if (next)
        state += u' ' + tr("Next: %1").arg(occurrenceText(schedule, *next, now));
    // Disarming would lift the ceilings.
    const bool isLocked = armed && m_mode == Mode::Operate && schedule.hasCeilings();
    if (isLocked)
        state += u'\n' + tr("It sets ceilings, so it is disarmed in Setup mode.");
    say(m_state, state, armed ? Tone::Good : Tone::Muted);
    m_arm->setText(armed ? tr("Disarm") : tr("Arm…"));
    m_arm->setEnabled(armed ? !isLocked : !schedule.isEmpty());

    const QStringList problems = m_site.show().scheduleProblems.mid(0, mostProblemsShown);
    say(m_problems, problems.isEmpty() ? QString() : "▲ " + problems.join("\n▲ "), Tone::Warning);
    const LightRule &light = schedule.light;
    say(m_light,
        light.sensor.isEmpty()
            ? QString()
            : tr("Following the light sensor of %1: %2. Light now: %3.")
                  .arg(light.sensor, screensText(light.target), measurementText(m_site.show().lux, "lx", 0)),
        Tone::Muted);
}

void SchedulePage::showDay()
{
    const Project &project = m_site.project();
    const QTimeZone zone = project.schedule.zone();
    const QDateTime now = m_site.clock().wallTime().toTimeZone(zone);
    const QDate date = m_date->date();
    Timeline::Day day;
    for (const Occurrence &due : m_calendar->between(date.startOfDay(zone).addSecs(-1), date.endOfDay(zone))) {
        const Scene *scene = named(project.scenes, due.entry.scene);
        day.marks << Timeline::Mark{due.time.toTimeZone(zone).time(), entryAction(due.entry),
                                    scene ? QColor(scene->color) : QColor()};
    }
    const auto timeOf = [&](SunEvent event) {
        const auto time = project.schedule.place
                              ? sunTime(event, QDateTime(date, QTime(12, 0), zone), *project.schedule.place)
                              : std::nullopt;
        return time ? time->toTimeZone(zone).time() : QTime();
    };
    day.sunrise = timeOf(SunEvent::Rise);
    day.sunset = timeOf(SunEvent::Set);
    day.now = date == now.date() ? now.time() : QTime();
    m_timeline->setDay(day);
    m_dayPlans->setPeriod(date, 1);
    m_dayPlans->setNow(now);
}

void SchedulePage::showWeek()
{
    const QDate date = m_date->date();
    const QDate first = date.addDays(-((date.dayOfWeek() - QLocale().firstDayOfWeek() + daysInAWeek) % daysInAWeek));
    for (int day = 0; day < daysInAWeek; ++day) {
        const QDate shown = first.addDays(day);
        say(m_weekdays[day], QLocale().toString(shown, "ddd d MMM"), shown == m_today ? Tone::Plain : Tone::Muted);
    }
    m_weekPlans->setPeriod(first, daysInAWeek);
    m_weekPlans->setNow(m_site.clock().wallTime());
}

} // namespace walldesk
