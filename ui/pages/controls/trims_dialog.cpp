#include "ui/pages/controls/trims_dialog.h"

#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/rows_model.h"
#include "ui/kit/wording.h"
#include "ui/wall/wall_map.h"

#include <QCheckBox>
#include <QGuiApplication>
#include <QKeyEvent>

namespace walldesk {
namespace {

/// About one step of a gain that has 255.
constexpr double trimStep = 0.5;
constexpr qsizetype mostTrimsListed = 8;

QString proposalText(const TrimProposal &proposal)
{
    QStringList lines{Tr::tr("These cabinets are darker than most others. As trims, their differences last through "
                             "every change of brightness and colour. The wall will look as it does now.")};
    for (const Trim &trim : proposal.trims.mid(0, mostTrimsListed))
        lines << trimPlaceText(trim) + ": " + trimText(trim);
    if (proposal.trims.size() > mostTrimsListed)
        lines << Tr::tr("%n more cabinet(s)", nullptr, int(proposal.trims.size() - mostTrimsListed));
    if (!proposal.brighter.isEmpty())
        lines << Tr::tr("A trim can only dim, so %n brighter cabinet(s) will get none.", nullptr,
                        int(proposal.brighter.size()));
    return lines.join(u'\n');
}

} // namespace

bool takesTrims(const SiteDevice &device)
{
    const Control *gain = device.control(keys::gains.front());
    return gain && gain->isReconciled();
}

void offerTrimsForDifferences(QWidget *parent, Site &site, ScreenId screen)
{
    const QString title = Tr::tr("Turn differences into trims");
    followCall(parent, title, site.send(FindTrims{screen}), [=, &site](const TrimProposal &proposal) {
        if (proposal.trims.isEmpty())
            return showMessage(parent, title,
                               Tr::tr("No cabinet is darker than most others, so there is nothing to trim."));
        confirm(parent, title, proposalText(proposal), Tr::tr("Make trims"),
                [=, &site] { follow(parent, title, site.send(AdoptTrims{screen})); });
    });
}

TrimsDialog::TrimsDialog(QWidget *parent, SiteDevice &device)
    : FormDialog(parent, tr("Trims of %1").arg(device.name()), {}), m_site(device.site()), m_id(device.id()),
      m_hasMap(device.control(keys::gains.front())->axes.contains(Axis::Card)), m_map(new WallMap),
      m_several(new QCheckBox(tr("Pick several"))), m_before(new QCheckBox(tr("Compare: show the wall without trims"))),
      m_rows(new RowsModel({tr("Where"), tr("Trim")}, this)),
      m_list(makeTable(tr("Trims"), m_rows, tr("Nothing is trimmed.")))
{
    body()->addWidget(makeParagraph(
        tr("A trim matches a cabinet to its neighbours. It is kept in the project, and is multiplied into every "
           "brightness and colour. Each step shows on the wall at once.")));
    QWidget *mapSide = wrap(vbox({{m_map, 1}, m_several}));
    body()->addLayout(hbox({{mapSide, 3}, {makeEditor(), 2}}), 1);
    if (m_hasMap) {
        addExtra(
            makeButton(tr("Turn differences into trims…"), [this] { offerTrimsForDifferences(this, m_site, m_id); }));
        resize(980, 600);
    } else {
        mapSide->hide();
        m_picked = {PartAddress()};
    }
    m_list->setColumnWidth(0, 150);

    connect(m_map, &WallMap::picked, this, &TrimsDialog::followMap);
    connect(m_list, &QTableView::clicked, this, &TrimsDialog::followList);
    connect(m_list, &QTableView::activated, this, &TrimsDialog::followList);
    connect(m_before, &QCheckBox::toggled, this, &TrimsDialog::setBypassed);
    connect(&m_site, &Site::edited, this, &TrimsDialog::followProject);
    connect(&device, &SiteDevice::mapChanged, this, &TrimsDialog::showTrims);
    connect(&device, &QObject::destroyed, this, &QDialog::reject);
    followProject();
}

void TrimsDialog::done(int result)
{
    m_bypass.reset();
    FormDialog::done(result);
}

void TrimsDialog::keyPressEvent(QKeyEvent *event)
{
    // Enter sends a number, and must not press a button as well.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        FormDialog::keyPressEvent(event);
}

QLayout *TrimsDialog::makeEditor()
{
    QFormLayout *form = makeForm();
    for (size_t field = 0; field < trimFields.size(); ++field) {
        m_boxes.at(field) = addNumberField(form, Tr::tr(trimFields.at(field).label), {0, 100, trimStep}, "%", {});
        connect(m_boxes.at(field), &NumberBox::entered, this, [this, field] { enter(field); });
    }
    m_reset = makeButton(tr("Reset"), [this] { editPicked([](Trim &trim) { trim = Trim{.at = trim.at}; }); });
    return vbox({m_heading, form, hbox({m_reset, {}}), m_before, {m_list, 1}});
}

void TrimsDialog::followProject()
{
    const SiteScreen *whole = m_site.screen(m_id);
    if (!whole || m_openEdits > 0)
        return;
    m_trims = whole->device->trims();
    showTrims();
}

void TrimsDialog::followMap()
{
    const bool adds =
        m_several->isChecked() || QGuiApplication::keyboardModifiers() & (Qt::ControlModifier | Qt::ShiftModifier);
    if (!adds)
        m_picked.clear();
    if (const std::optional<CardId> card = m_map->selected()) {
        const PartAddress part = card->partAddress().inFull();
        if (m_picked.erase(part) == 0)
            m_picked.insert(part);
    }
    showPicked();
}

void TrimsDialog::followList()
{
    const int row = m_list->currentIndex().row();
    if (row < 0 || row >= m_trims.size())
        return;
    m_picked = {m_trims[row].at.inFull()};
    m_map->select(std::nullopt);
    showPicked();
}

void TrimsDialog::setBypassed(bool isBypassed)
{
    m_bypass = isBypassed ? subscriptionTo(m_site.send(BypassTrims{m_id})) : nullptr;
}

Trim TrimsDialog::trimAt(const PartAddress &part) const
{
    const auto found =
        std::find_if(m_trims.begin(), m_trims.end(), [&](const Trim &trim) { return trim.at.inFull() == part; });
    return found == m_trims.end() ? Trim{.at = part.inBrief()} : *found;
}

void TrimsDialog::enter(size_t field)
{
    const Result<double> percent = attempt([&] { return m_boxes.at(field)->checked(); });
    if (!percent)
        return tell(percent.error().text, Tone::Bad);
    editPicked([&](Trim &trim) { trim.*trimFields.at(field).member = *percent; });
}

void TrimsDialog::editPicked(const std::function<void(Trim &)> &edit)
{
    for (const PartAddress &part : m_picked) {
        Trim trim = trimAt(part);
        const qsizetype index = m_trims.indexOf(trim);
        edit(trim);
        if (index < 0)
            m_trims << trim;
        else
            m_trims[index] = trim;
    }
    m_trims.removeIf(std::mem_fn(&Trim::isNeutral));
    tell({}, Tone::Plain);
    // A step that the wall does not show would be taken for one that is too small.
    m_before->setChecked(false);
    showTrims();
    ++m_openEdits;
    m_site.send(SetTrims{m_id, m_trims})->then(this, [this](const Result<> &result) {
        --m_openEdits;
        if (!result)
            tell(result.error().text, Tone::Bad);
        followProject();
    });
}

void TrimsDialog::showTrims()
{
    const SiteScreen *whole = m_site.screen(m_id);
    if (!whole)
        return;
    const SiteDevice &device = *whole->device;
    WallPicture picture(device.layout(), device.health(), std::nullopt, m_site.project().limits, device.alarms(),
                        false);
    picture.markTrimmed(m_trims);
    m_map->setPicture(picture);
    QList<RowsModel::Row> rows;
    for (const Trim &trim : std::as_const(m_trims))
        rows << RowsModel::Row{{trimPlaceText(trim), trimText(trim)}};
    m_rows->setRows(rows);
    m_before->setEnabled(!m_trims.isEmpty());
    showPicked();
}

void TrimsDialog::showPicked()
{
    m_map->setOutlined(m_picked);
    if (m_picked.empty())
        m_heading->setText(tr("Pick a cabinet on the map."));
    else if (m_picked.size() == 1)
        m_heading->setText(trimPlaceText(trimAt(*m_picked.begin())));
    else
        m_heading->setText(tr("%n cabinet(s)", nullptr, int(m_picked.size())));
    for (size_t field = 0; field < trimFields.size(); ++field) {
        std::set<double> percents;
        for (const PartAddress &part : m_picked)
            percents.insert(trimAt(part).*trimFields.at(field).member);
        m_boxes.at(field)->setValue(percents.size() == 1 ? Value(*percents.begin()) : Value());
        m_boxes.at(field)->setEnabled(!m_picked.empty());
    }
    m_reset->setEnabled(!m_picked.empty());
}

} // namespace walldesk
