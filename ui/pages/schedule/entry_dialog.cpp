#include "ui/pages/schedule/entry_dialog.h"

#include "core/api/client/site_control_set.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/editors/value_field.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"
#include "ui/pages/schedule/schedule_dialogs.h"
#include "ui/pages/schedule/schedule_text.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QTimeEdit>

namespace walldesk {
namespace {

QList<DateRange> datesIn(const QString &text)
{
    QList<DateRange> dates;
    for (const QString &range : text.simplified().split(u',', Qt::SkipEmptyParts))
        dates << DateRange::parse(range.trimmed()).value();
    return dates;
}

Values settingsIn(const QString &text)
{
    Values settings;
    for (const QString &setting : text.simplified().split(u';', Qt::SkipEmptyParts)) {
        const QString key = setting.section(u'=', 0, 0).trimmed();
        const QString value = setting.section(u'=', 1).trimmed();
        if (key.isEmpty() || value.isEmpty())
            fail(ErrorKind::Usage, Tr::tr("\"%1\" is not a setting. Write it like power.1=on, or choose one with Add.")
                                       .arg(setting.trimmed()));
        settings[key] = value;
    }
    return settings;
}

class EntryDialog : public FormDialog {
public:
    EntryDialog(QWidget *parent, Site &site, qsizetype index)
        : FormDialog(parent, Tr::tr("Schedule entry"), Tr::tr("Save")), m_site(site),
          m_entry(site.project().schedule.entries.value(index, ScheduleEntry{.time = 18h, .brightness = 50}))
    {
        body()->addLayout(m_form);
        addTimeFields();
        addActionFields();
        for (const QComboBox *combo : {m_when, m_what})
            connect(combo, &QComboBox::currentIndexChanged, this, [this] { showRows(); });
        showRows();
        onSubmit([this, index, replaced = site.project().schedule.entries.mid(index, 1)] {
            return m_site.send(EditSchedule{{int(index), replaced, {edited()}}});
        });
    }

private:
    /// The first items of "What". The scenes follow.
    enum What { SetBrightness, NoLook };

    void addTimeFields()
    {
        QBoxLayout *week = hbox();
        for (size_t day = 0; day < m_days.size(); ++day) {
            m_days.at(day) = new QCheckBox(QLocale().dayName(int(day) + 1, QLocale::ShortFormat));
            m_days.at(day)->setChecked(m_entry.days[day]);
            week->addWidget(m_days.at(day));
        }
        addField(m_form, Tr::tr("Days"), wrap(week));
        m_dates = new QLineEdit(datesText(m_entry.dates));
        m_dates->setPlaceholderText(Tr::tr("All year, or such as %1").arg("12-25, 07-01..08-31, 2027-04-02"));
        m_dates->setToolTip(plainTip(Tr::tr("On these dates the entry takes the place of those without dates.")));
        addField(m_form, Tr::tr("Dates"), m_dates);
        m_when = makeCombo({}, {Tr::tr("At a time of day"), Tr::tr("Sunrise"), Tr::tr("Sunset")});
        m_when->setCurrentIndex(m_entry.sun ? int(*m_entry.sun) + 1 : 0);
        addField(m_form, Tr::tr("When"), m_when);
        m_time =
            new QTimeEdit(QTime(0, 0).addSecs(int(std::chrono::seconds(m_entry.sun ? 18h : m_entry.time).count())));
        m_time->setDisplayFormat("HH:mm");
        addField(m_form, Tr::tr("Time"), m_time);
        m_offset = addNumberField(m_form, Tr::tr("Minutes after (negative: before)"), {-720, 720, 5}, "min",
                                  m_entry.sun ? int(m_entry.time.count()) : 0);
    }

    void addActionFields()
    {
        m_what = makeCombo({}, {Tr::tr("Set the brightness"), Tr::tr("Only a ceiling or settings")});
        for (const Scene &scene : m_site.project().scenes)
            m_what->addItem(Tr::tr("Recall \"%1\"").arg(oneLine(scene.name)), scene.name);
        const What withoutScene = m_entry.brightness ? SetBrightness : NoLook;
        m_what->setCurrentIndex(m_entry.scene.isEmpty() ? withoutScene : m_what->findData(m_entry.scene));
        addField(m_form, Tr::tr("What"), m_what);
        m_target = makeTargetCombo(m_site.project(), m_entry.target);
        addField(m_form, Tr::tr("Screens"), m_target);
        m_form->addRow(QString(), m_aboutScenes);
        m_level = addNumberField(m_form, Tr::tr("Brightness"), {0, 100}, "%", m_entry.brightness.value_or(50));
        m_fade = addNumberField(m_form, Tr::tr("Fade"), {0, ScheduleEntry::longestFade, 10}, "s", Value(m_entry.fade));
        m_ceiling = addNumberField(m_form, Tr::tr("Ceiling"), {0, 100}, "%", Value(m_entry.ceiling));
        m_ceiling->setToolTip(plainTip(Tr::tr("It lasts until another entry gives one. 100 % lifts it.")));

        m_settings = new QLineEdit(settingsText(m_entry.set));
        m_settings->setAccessibleName(Tr::tr("Settings"));
        m_settings->setPlaceholderText(Tr::tr("None, or such as %1").arg("power.1=on; power.2=on"));
        QPushButton *add = makeButton(Tr::tr("Add") + "  ", {});
        add->setMenu(new QMenu(add));
        connect(add->menu(), &QMenu::aboutToShow, this, [this, add] { listSettings(*add->menu()); });
        addField(m_form, Tr::tr("Settings"), wrap(hbox({{m_settings, 1}, add})));
    }

    void listSettings(QMenu &menu)
    {
        menu.clear();
        const QString target = m_target->currentData().toString();
        const SiteControlSet controlSet(m_site, target);
        for (const Control &control : controlSet.controls()) {
            const bool canBeScheduled = control.isLiveValue() || control.role == Role::PowerRelay;
            const QList<Choice> choices = canBeScheduled && control.writable ? choicesFor(control) : QList<Choice>();
            QMenu *values = choices.isEmpty() ? nullptr : menu.addMenu(literal(m_site.label(target, control)));
            for (const Choice &choice : choices) {
                values->addAction(
                    literal(choice.label), this, [this, setting = control.key + u'=' + choice.value.text()] {
                        m_settings->setText(
                            m_settings->text().trimmed().isEmpty() ? setting : m_settings->text() + "; " + setting);
                    });
            }
        }
        if (menu.isEmpty())
            menu.addAction(Tr::tr("Choose a device under Screens first."))->setEnabled(false);
    }

    void showRows()
    {
        m_form->setRowVisible(m_time, m_when->currentIndex() == 0);
        m_form->setRowVisible(m_offset, m_when->currentIndex() > 0);
        m_form->setRowVisible(m_aboutScenes, m_what->currentIndex() > NoLook);
        m_form->setRowVisible(m_level, m_what->currentIndex() == SetBrightness);
    }

    ScheduleEntry edited() const
    {
        ScheduleEntry entry = m_entry;
        for (size_t day = 0; day < m_days.size(); ++day)
            entry.days[day] = m_days.at(day)->isChecked();
        entry.dates = datesIn(m_dates->text());
        entry.sun = m_when->currentIndex() > 0 ? std::optional(SunEvent(m_when->currentIndex() - 1)) : std::nullopt;
        entry.time = std::chrono::minutes(entry.sun ? qRound(m_offset->checked())
                                                    : m_time->time().msecsSinceStartOfDay() / 60'000);
        entry.scene = m_what->currentData().toString();
        entry.brightness = m_what->currentIndex() == SetBrightness ? std::optional(m_level->checked()) : std::nullopt;
        entry.fade = m_fade->checkedIfGiven();
        entry.ceiling = m_ceiling->checkedIfGiven();
        if (m_settings->text() != settingsText(m_entry.set))
            entry.set = settingsIn(m_settings->text());
        const bool hasATarget = entry.brightness || entry.ceiling || !entry.set.isEmpty();
        entry.target = hasATarget ? m_target->currentData().toString() : QString();
        return entry;
    }

    Site &m_site;
    ScheduleEntry m_entry;
    QFormLayout *m_form = makeForm();
    std::array<QCheckBox *, 7> m_days{};
    QLineEdit *m_dates = nullptr;
    QComboBox *m_when = nullptr;
    QTimeEdit *m_time = nullptr;
    NumberBox *m_offset = nullptr;
    QComboBox *m_what = nullptr;
    QComboBox *m_target = nullptr;
    QLabel *m_aboutScenes =
        makeParagraph(Tr::tr("A scene has its own screens. These are for the ceiling and the settings."));
    NumberBox *m_level = nullptr;
    NumberBox *m_fade = nullptr;
    NumberBox *m_ceiling = nullptr;
    QLineEdit *m_settings = nullptr;
};

} // namespace

void editScheduleEntry(QWidget *parent, Site &site, qsizetype index)
{
    (new EntryDialog(parent, site, index))->open();
}

} // namespace walldesk
