#include "ui/dialogs/device_dialog.h"

#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/pages/controls/access_prompts.h"

#include <QLineEdit>

namespace walldesk {
namespace {

QString linkLabel(LinkKind kind)
{
    return kind == LinkKind::Serial ? Tr::tr("Serial port or USB") : linkKindName(kind).toUpper();
}

QString deviceDialogTitle(const QString &name)
{
    return name.isEmpty() ? DeviceDialog::tr("Add a device") : DeviceDialog::tr("Edit %1").arg(name);
}

QList<AddressField> optionsOf(const FamilyInfo &family)
{
    const AddressField baud{"baud",
                            Tr::tr("Baud rate"),
                            Tr::tr("Default (%1)").arg(family.baud),
                            {"9600", "19200", "38400", "57600", "115200", "1048576"}};
    return QList{baud} + family.options;
}

} // namespace

DeviceDialog::DeviceDialog(QWidget *parent, Site &site, const QString &name)
    : FormDialog(parent, deviceDialogTitle(name), name.isEmpty() ? tr("Add") : tr("Save")), m_site(site),
      m_original(name), m_name(new QLineEdit(name)), m_host(new QLineEdit), m_port(new QLineEdit),
      m_address(new QLineEdit), m_keep(makeCombo({}))
{
    const DeviceEntry *entry = named(site.project().devices, name);
    widenTo(600);
    body()->addLayout(m_form);
    body()->addStretch();
    m_name->setMaxLength(60);
    m_name->setPlaceholderText(tr("Such as \"Stage left\""));
    m_host->setPlaceholderText(tr("IP address or host name"));
    m_serialPort->setEditable(true);
    site.send(ListSerialPorts{}).onAnswer(this, [this](const QList<SerialPort> &ports) { listSerialPorts(ports); });
    m_serialPort->lineEdit()->setPlaceholderText(tr("No port found: plug the adapter in, or type its name"));
    addField(m_form, tr("Name"), m_name);
    addField(m_form, tr("Make"), m_family);
    addField(m_form, tr("Connection"), m_link);
    m_form->addRow(m_advice);
    addField(m_form, tr("Serial port"), m_serialPort);
    addField(m_form, tr("Host"), m_host);
    addField(m_form, tr("Port"), m_port);
    for (const FamilyInfo &family : m_site.families()) {
        if (m_family->findData(family.name) < 0)
            m_family->addItem(family.label, family.name);
        for (const AddressField &option : optionsOf(family)) {
            if (m_options.contains(option.name))
                continue;
            QComboBox *field = m_options[option.name] = makeCombo({});
            field->setEditable(true);
            addField(m_form, option.label, field);
            connect(field, &QComboBox::currentTextChanged, this, &DeviceDialog::showAddress);
        }
    }
    m_white = addNumberField(m_form, tr("White of the wall"),
                             {double(DeviceEntry::warmestWhite), double(DeviceEntry::coolestWhite), 100}, "K",
                             int(entry ? entry->white : daylight));
    m_white->setToolTip(plainTip(tr("The colour temperature that the wall shows with all three gains full.")));
    addField(m_form, tr("Address"), m_address);
    m_keep->addItem(tr("While the schedule is armed"), int(Keeping::WhileScheduled));
    m_keep->addItem(tr("Always"), int(Keeping::Always));
    m_keep->addItem(tr("Only for the master, blackout, freeze and ceilings"), int(Keeping::Never));
    m_keep->setCurrentIndex(entry ? m_keep->findData(int(entry->keep)) : 0);
    m_keep->setToolTip(plainTip(tr("When WallDesk puts back what restarts or is changed elsewhere.")));
    addField(m_form, tr("Keep its values"), m_keep);
    addExtra(makeButton(tr("Test the connection"), [this] { test(); }));

    connect(m_family, &QComboBox::currentIndexChanged, this, &DeviceDialog::showFamily);
    connect(m_link, &QComboBox::activated, this, &DeviceDialog::showLink);
    connect(m_serialPort, &QComboBox::currentTextChanged, this, &DeviceDialog::showAddress);
    for (const QLineEdit *field : {m_host, m_port})
        connect(field, &QLineEdit::textChanged, this, &DeviceDialog::showAddress);
    connect(m_address, &QLineEdit::editingFinished, this, [this] {
        if (!m_address->isModified())
            return;
        const QString typed = m_address->text();
        m_site.send(ResolveAddress{typed}).onAnswer(this, [this, typed](const Address &address) {
            if (m_address->text() == typed)
                setAddress(address);
        });
    });
    showFamily();
    if (entry)
        setAddress(entry->address);
    onSubmit([this] { return spawn(this, [this](Reply &work) { return commit(work); }); });
}

void DeviceDialog::listSerialPorts(QList<SerialPort> ports)
{
    // A controller is far more likely on USB than on a built-in port.
    std::stable_partition(ports.begin(), ports.end(), [](const SerialPort &port) { return !port.identity.isEmpty(); });
    const QString given = m_serialPort->currentText();
    {
        const QSignalBlocker unchanged(m_serialPort);
        for (const SerialPort &port : std::as_const(ports)) {
            m_serialPort->addItem(port.name);
            m_serialPort->setItemData(m_serialPort->count() - 1, plainTip(port.description), Qt::ToolTipRole);
        }
        if (!given.isEmpty())
            m_serialPort->setCurrentText(given);
    }
    if (m_serialPort->isVisible() && m_serialPort->currentText() != given && !m_address->isModified())
        showAddress();
}

const FamilyInfo &DeviceDialog::familyOf(const Address &address) const
{
    const QList<FamilyInfo> &families = m_site.families();
    const auto speaksIt = [&](const FamilyInfo &family) {
        return family.name == address.family && family.links.contains(address.link);
    };
    const auto found = std::find_if(families.begin(), families.end(), speaksIt);
    return found == families.end() ? families.first() : *found;
}

Address DeviceDialog::fieldAddress() const
{
    Address address{m_family->currentData().toString(), LinkKind(m_link->currentData().toInt()), {}, {}, {}};
    const bool serial = address.link == LinkKind::Serial;
    address.where = (serial ? m_serialPort->currentText() : m_host->text()).trimmed();
    if (!serial && !m_port->text().trimmed().isEmpty())
        address.port = m_port->text().toUShort();
    for (auto option = m_options.begin(); option != m_options.end(); ++option) {
        if (!(*option)->isHidden() && !(*option)->currentText().trimmed().isEmpty())
            address.options[option.key()] = (*option)->currentText().trimmed();
    }
    return address;
}

void DeviceDialog::setAddress(const Address &address)
{
    m_family->setCurrentIndex(m_family->findData(address.family));
    m_link->setCurrentIndex(m_link->findData(int(address.link)));
    showLink();
    (address.link == LinkKind::Serial ? m_serialPort->lineEdit() : m_host)->setText(address.where);
    m_port->setText(address.port ? QString::number(*address.port) : QString());
    for (auto option = address.options.begin(); option != address.options.end(); ++option) {
        if (QComboBox *field = m_options.value(option.key()))
            field->setCurrentText(*option);
    }
}

void DeviceDialog::showFamily()
{
    m_link->clear();
    for (const FamilyInfo &family : m_site.families()) {
        for (const LinkKind kind : family.name == m_family->currentData() ? family.links.keys() : QList<LinkKind>())
            m_link->addItem(linkLabel(kind), int(kind));
    }
    showLink();
}

void DeviceDialog::showLink()
{
    const Address address = fieldAddress();
    const FamilyInfo &family = familyOf(address);
    const bool serial = address.link == LinkKind::Serial;
    m_advice->setText(family.advice);
    m_form->setRowVisible(m_serialPort, serial);
    m_form->setRowVisible(m_host, !serial);
    m_form->setRowVisible(m_port, !serial);
    m_port->setText(QString::number(family.links.value(address.link)));
    for (QComboBox *field : std::as_const(m_options)) {
        m_form->setRowVisible(field, false);
        field->hide();
    }
    for (const AddressField &option : serial ? optionsOf(family) : family.options) {
        QComboBox *field = m_options[option.name];
        m_form->setRowVisible(field, true);
        field->show();
        field->clear();
        field->addItems(option.choices);
        field->setCurrentIndex(-1);
        field->lineEdit()->setPlaceholderText(option.whenEmpty);
    }
    showAddress();
}

void DeviceDialog::showAddress()
{
    const QString spelled = fieldAddress().toString();
    if (spelled == m_address->text())
        return;
    m_address->setText(spelled);
    m_trial.reset();
    tell({}, Tone::Plain);
}

void DeviceDialog::test()
{
    m_trial.reset();
    tell(tr("Asking the device, with reads only…"), Tone::Muted);
    const auto trial = m_site.send(TestAddress{m_address->text()});
    m_trial = subscriptionTo(trial);
    trial.onEnd(this, [this, own = std::weak_ptr(m_trial)](const Result<AddressTest> &found) {
        if (own.expired())
            return;
        if (found)
            showTest(*found);
        else
            tell(found.error().text, Tone::Bad);
    });
}

void DeviceDialog::showTest(const AddressTest &found)
{
    const QString identity = (found.identity.model + u' ' + found.identity.firmware).trimmed();
    if (found.link.state == LinkState::Online)
        tell("✓ " + tr("It answers.") + u' ' + identity, Tone::Good);
    else if (isUsable(found.link.state))
        tell("◐ " + tr("The link is open. This protocol has no harmless question, so the first command will tell."),
             Tone::Warning);
    else
        tell("✕ " + found.link.problem, Tone::Bad);
    askForAccess(this, m_site, found.address, found.link, [this] { test(); });
}

Task<> DeviceDialog::commit(Reply &work)
{
    SaveDevice saving{m_original,
                      typedName(*m_name, m_original),
                      {},
                      Kelvin{qRound(m_white->checked())},
                      Keeping(m_keep->currentData().toInt())};
    m_site.project().checkName(saving.name, m_original).orThrow();
    m_trial.reset();
    const auto resolving = m_site.send(ResolveAddress{m_address->text()});
    saving.address = co_await answerOf(resolving, work);
    const DeviceEntry *before = named(m_site.project().devices, m_original);
    if (!m_whyKept.isEmpty() && before && (before->address != saving.address || before->white != saving.white))
        fail(ErrorKind::Usage, m_whyKept);
    co_await answerOf(m_site.send(saving), work);
    emit saved(saving.name);
}

} // namespace walldesk
