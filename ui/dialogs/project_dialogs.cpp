#include "ui/dialogs/project_dialogs.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"
#include "ui/kit/rows_model.h"
#include "ui/kit/wording.h"

#include <QLineEdit>
#include <QListWidget>

namespace walldesk {
namespace {

void testWebhook(FormDialog &dialog, Site &site, const TestWebhook &test)
{
    dialog.tell(Tr::tr("Sending…"), Tone::Muted);
    site.send(test)->then(&dialog, [&dialog](const Result<> &result) {
        if (result)
            dialog.tell(Tr::tr("The webhook took the test. Look for it where your alarms should arrive."), Tone::Good);
        else
            dialog.tell(result.error().text, Tone::Bad);
    });
}

} // namespace

void editGroup(QWidget *parent, Site &site, const QString &name)
{
    auto *dialog =
        new FormDialog(parent, name.isEmpty() ? Tr::tr("New group") : Tr::tr("Edit %1").arg(name), Tr::tr("Save"));
    auto *title = new QLineEdit(name);
    title->setMaxLength(60);
    auto *list = new QListWidget;
    const Group *edited = named(site.project().groups, name);
    const QStringList members = edited ? edited->devices : QStringList();
    for (const SiteScreen *screen : site.devicesAndScreens()) {
        auto *item = new QListWidgetItem(oneLine(screen->name), list);
        item->setData(Qt::UserRole, screen->name);
        item->setCheckState(members.contains(screen->name) ? Qt::Checked : Qt::Unchecked);
    }
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    addField(form, Tr::tr("Name"), title);
    addField(form, Tr::tr("Members"), list);
    dialog->onSubmit([=, &site] {
        SaveGroup saving{name, typedName(*title, name), {}};
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked)
                saving.members << list->item(row)->data(Qt::UserRole).toString();
        }
        return site.send(saving);
    });
    dialog->open();
}

void editAlarmSettings(QWidget *parent, Site &site)
{
    const Project &project = site.project();
    auto *dialog = new FormDialog(parent, Tr::tr("Alarm settings"), Tr::tr("Save"));
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    NumberBox *tooHot = addNumberField(form, Tr::tr("Too hot from"), {0, AlarmLimits::highestTemperature, 1}, "°C",
                                       Value(project.limits.temperature));
    dialog->widenTo(560);
    form->addRow(makeParagraph(Tr::tr("Leave it empty for each cabinet's own limit, or %1 °C where it has none.")
                                   .arg(AlarmLimits::usualTemperature)));
    NumberBox *dim =
        addNumberField(form, Tr::tr("While too hot, dim to"), {0, 100, 1}, "%", Value(project.limits.dimWhenHot));
    dim->setToolTip(plainTip(Tr::tr("Leave it empty, and a hot wall only raises an alarm.")));
    QList<std::pair<double AlarmLimits::*, NumberBox *>> boxes;
    for (const LimitField &field : limitFields)
        boxes.emplace_back(field.member,
                           addNumberField(form, Tr::tr(field.label), {0, field.highest, field.highest < 20 ? 0.1 : 1},
                                          field.unit, project.limits.*field.member));
    auto *webhook = new QLineEdit(project.webhook);
    webhook->setPlaceholderText("https://…");
    addField(form, Tr::tr("Webhook"), webhook);
    QComboBox *format = makeCombo(Tr::tr("Format"));
    for (const WebhookFormatName &name : webhookFormats)
        format->addItem(name.label);
    format->setCurrentIndex(int(project.webhookFormat));
    const auto sendTest = [=, &site] {
        testWebhook(*dialog, site, {webhook->text().trimmed(), WebhookFormat(format->currentIndex())});
    };
    addField(form, Tr::tr("Format"), wrap(hbox({{format, 1}, makeButton(Tr::tr("Send test"), sendTest)})));
    dialog->body()->addWidget(makeParagraph(Tr::tr("Alarms are posted there. The address is saved in the project.")));
    dialog->onSubmit([=, &site] {
        AlarmLimits limits = site.project().limits;
        limits.temperature = tooHot->checkedIfGiven();
        limits.dimWhenHot = dim->checkedIfGiven();
        for (const auto &[member, box] : boxes)
            limits.*member = box->checked();
        return site.send(SetAlarmSettings{limits, webhook->text().trimmed(), WebhookFormat(format->currentIndex())});
    });
    dialog->open();
}

void showAlarmLog(QWidget *parent, Site &site)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Alarm log"), {});
    auto *model = new RowsModel({Tr::tr("Since"), Tr::tr("Until"), Tr::tr("Device"), Tr::tr("Alarm")}, dialog);
    QTableView *table = makeTable(dialog->windowTitle(), model);
    dialog->body()->addWidget(table);
    dialog->resize(900, 480);
    site.send(ReadAlarmLog{2000}).onEnd(dialog, [=](const Result<QList<Alarm>> &alarms) {
        if (!alarms)
            return dialog->tell(alarms.error().text, Tone::Bad);
        QList<RowsModel::Row> rows;
        for (const Alarm &alarm : *alarms) {
            const QString until = alarm.cleared.isValid() ? momentText(alarm.cleared) : "–";
            const QString mark = alarm.acknowledged ? "✓ " : "";
            rows << RowsModel::Row{{momentText(alarm.since), until, alarm.device, mark + alarm.condition.text}};
        }
        model->setRows(rows);
        table->resizeColumnsToContents();
        dialog->tell(rows.isEmpty() ? Tr::tr("No alarm has been logged.") : QString(), Tone::Muted);
    });
    dialog->open();
}

} // namespace walldesk
