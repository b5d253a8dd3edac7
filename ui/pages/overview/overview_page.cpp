#include "ui/pages/overview/overview_page.h"

#include "core/base/tr.h"
#include "ui/pages/scenes/scene_tiles.h"
#include "ui/widgets/live_editors.h"

namespace walldesk {
namespace {

QString overviewFacts(const Venue &venue, const Device &device)
{
    QStringList facts;
    for (const QString &key : {keys::source, keys::preset}) {
        const Control *control = device.control(key);
        const Value value = device.known(key);
        const QString text = control && !value.isNull() ? venue.display(nameOf(device), *control, value) : QString();
        facts << (value.isNumber() && text == value.text() ? control->label + u' ' + text : text);
    }
    if (device.usable() && device.health().hottest())
        facts << measurementText(device.health().hottest(), "°C", 0) << signalStatus(device.health()).words;
    facts.removeAll(QString());
    return facts.isEmpty() ? device.family().label : facts.join(" · ");
}

class DeviceCard : public QWidget {
public:
    DeviceCard(Engine &engine, const QString &name, const std::function<void()> &open)
        : m_controlSet(engine.venue, engine.masterSection, name)
    {
        QPushButton *title = makeButton(fontMetrics().elidedText(name, Qt::ElideRight, 160) + " ›", open);
        title->setAccessibleName(name);
        title->setObjectName("title");
        QLabel *state = makeLabel();
        QLabel *facts = makeLabel({}, Tone::Muted);
        facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QBoxLayout *lines = vbox({hbox({title, {}, state}), facts});
        lines->setSpacing(4);
        QList<Editor *> editors;
        if (m_controlSet.control(keys::brightness))
            editors << new SliderEditor(m_controlSet, keys::brightness, SliderEditor::Bare);
        if (m_controlSet.control(keys::display))
            editors << new TileEditor(m_controlSet, keys::display, Tile::Small, 3);
        for (Editor *editor : std::as_const(editors)) {
            editor->setCompact();
            lines->addWidget(editor);
        }
        m_card = makeCard({}, lines);
        setLayout(vbox({m_card}));
        const auto refresh = [=, this, &engine] {
            if (!isVisible() || !m_controlSet.device())
                return;
            const Device &device = *m_controlSet.device();
            const Status headline = headlineOf(engine, device);
            const Status status = headline.mark == "▲" ? headline : statusOf(device.state());
            say(state, status.text(), status.tone);
            facts->setText(overviewFacts(engine.venue, device));
        };
        connect(&m_controlSet, &ControlSet::stateChanged, this, refresh);
        connect(&m_controlSet, &ControlSet::changed, this, refresh);
        connect(m_controlSet.device(), &Device::healthChanged, this, refresh);
        whileShown(this, refresh);
    }

    // The editors refer to the control set.
    ~DeviceCard() override { delete m_card; }

private:
    ControlSet m_controlSet;
    QWidget *m_card;
};

} // namespace

Status headlineOf(Engine &engine, const Device &device)
{
    Status link = statusOf(device.state());
    if (!device.usable())
        return link;
    if (const qsizetype alarms = engine.monitor.alarms().active(nameOf(device)).size(); alarms > 0)
        return {"▲", Tr::tr("%n alarm(s)", nullptr, int(alarms)), Tone::Bad};
    const Value display = device.known(keys::display);
    const QString key = display.isNull() || display == displays::live ? keys::brightness : keys::display;
    const Value value = device.known(key);
    return {link.mark,
            value.isNull()     ? QString()
            : value.isNumber() ? numberText(value.number(), 0) + " %"
                               : device.control(key)->display(value),
            link.tone};
}

OverviewPage::OverviewPage(Engine &engine) : m_engine(engine), m_layout(new TileLayout(310))
{
    setLayout(vbox({scrolling(vbox({new SceneTiles(engine), m_layout, {}}))}));
    const auto drop = [this](const QString &name) { delete m_cards.take(name); };
    connect(&engine.venue, &Venue::deviceRemoved, this, drop);
    connect(&engine.venue, &Venue::renamed, this, drop);
    connect(&engine.venue, &Venue::edited, this, &OverviewPage::followProject);
    followProject();
}

void OverviewPage::followProject()
{
    const QStringList names = m_engine.venue.project().members({});
    if (names.size() == m_cards.size())
        return;
    while (m_layout->count() > 0)
        delete m_layout->takeAt(0);
    for (const QString &name : names) {
        if (!m_cards.contains(name))
            m_cards[name] = new DeviceCard(m_engine, name, [this, name] { emit openRequested(name); });
        m_layout->addWidget(m_cards[name]);
    }
}

} // namespace walldesk
