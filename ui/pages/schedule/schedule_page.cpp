#include "ui/pages/schedule/schedule_page.h"

#include "core/base/tr.h"
#include "core/project/calendar.h"
#include "ui/kit/prompts.h"
#include "ui/kit/rows_model.h"
#include "ui/kit/wording.h"
#include "ui/pages/schedule/schedule_dialogs.h"
#include "ui/pages/schedule/schedule_text.h"
#include "ui/wall/timeline.h"

namespace walldesk {
namespace {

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
        return Tr::tr("Every day");
    QStringList days;
    for (int day = 0; day < 7; ++day) {
        if (entry.days[size_t(day)])
            days << QLocale().dayName(day + 1, QLocale::ShortFormat);
    }
    return days.join(u' ');
}

RowsModel::Row entryRow(const ScheduleEntry &entry)
{
    const QString what = entry.scene.isEmpty() ? entryAction(entry) : Tr::tr("Recall \"%1\"").arg(entry.scene);
    return {{entryTimeText(entry), entryDaysText(entry), what}};
}

} // namespace

SchedulePage::SchedulePage(Site &site, Mode mode)
    : m_site(site), m_arm(makeButton({}, [this] { toggleArmed(); })), m_day(makeCombo(tr("Day to show"))),
      m_timeline(new Timeline), m_entries(new RowsModel({tr("When"), tr("Days"), tr("What")}, this)),
      m_table(makeTable(
          tr("Schedule"), m_entries,
          tr("Nothing is scheduled. In Setup mode, New entry recalls a scene or sets a level at a time of day.")))
{
    m_day->addItem(tr("Today"));
    for (int day = 1; day <= 7; ++day)
        m_day->addItem(QLocale().dayName(day));
    m_table->setColumnWidth(0, 200);
    m_table->setColumnWidth(1, 230);
    QBoxLayout *page = vbox({hbox({makeHeading(tr("Schedule"), TextSize::Title), m_day, {m_state, 1}, m_arm}),
                             m_timeline,
                             {m_table, 1},
                             m_light});
    setLayout(page);
    if (mode == Mode::Setup)
        page->addLayout(makeManager());
    connect(m_day, &QComboBox::currentIndexChanged, this, &SchedulePage::showDay);
    connect(&site, &Site::edited, this, &SchedulePage::refresh);
    connect(&site, &Site::showChanged, this, &SchedulePage::refresh);
    whileShown(this, [this] { refresh(); });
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
        edit->setEnabled(m_table->currentIndex().isValid() && m_table->selectionModel()->hasSelection());
        remove->setEnabled(edit->isEnabled());
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, enable);
    connect(m_entries, &RowsModel::modelReset, this, enable);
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
    confirm(this, tr("Arm the schedule"),
            tr("The screens change at once to the state that is due now, and from then on by themselves, also after a "
               "restart."),
            tr("Arm"), [this] { follow(this, tr("Schedule"), m_site.send(ArmSchedule{true})); });
}

void SchedulePage::refresh()
{
    if (!isVisible())
        return;
    const Schedule &schedule = m_site.project().schedule;
    const bool armed = m_site.show().isScheduleArmed;
    const std::optional<Occurrence> next = Calendar(m_site.project()).nextAfter(m_site.clock().wallTime());
    QString state = armed ? "● " + tr("Armed.") : "○ " + tr("Not armed: nothing runs by itself.");
    if (armed && next)
        state += u' ' + tr("Next: %1").arg(occurrenceText(schedule, *next, m_site.clock().wallTime()));
    say(m_state, state, armed ? Tone::Good : Tone::Muted);
    m_arm->setText(armed ? tr("Disarm") : tr("Arm…"));
    m_arm->setEnabled(armed || !schedule.isEmpty());
    const LightRule &light = schedule.light;
    say(m_light,
        light.sensor.isEmpty()
            ? QString()
            : tr("Following the light sensor of %1: %2. Light now: %3.")
                  .arg(light.sensor, screensText(light.target), measurementText(m_site.show().lux, "lx", 0)),
        Tone::Muted);
    QList<RowsModel::Row> rows;
    for (const ScheduleEntry &entry : schedule.entries)
        rows << entryRow(entry);
    m_entries->setRows(rows);
    showDay();
}

void SchedulePage::showDay()
{
    const Project &project = m_site.project();
    const QTimeZone zone = project.schedule.zone();
    const QDateTime now = m_site.clock().wallTime().toTimeZone(zone);
    const QDate date =
        now.date().addDays(m_day->currentIndex() == 0 ? 0 : (m_day->currentIndex() - now.date().dayOfWeek() + 7) % 7);
    Timeline::Day day;
    for (const Occurrence &due : Calendar(project).between(date.startOfDay(zone).addSecs(-1), date.endOfDay(zone))) {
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
}

} // namespace walldesk
