#include "ui/pages/overview/overview_page.h"

#include "core/base/tr.h"

#include "ui/pages/scenes/scene_tiles.h"
#include "ui/widgets/live_editors.h"

namespace walldesk {
namespace {

QString overviewFacts(const Venue &venue, const Screen &screen)
{
    const Device &device = *screen.device;
    QStringList facts;
    if (!screen.isWholeDevice())
        facts << nameOf(device) << partsText(screen.parts);
    for (const QString &key : {keys::source, keys::preset}) {
        const Control *control = screen.control(key);
        const Value value = device.known({key, screen.parts.first()});
        const QString text = control && !value.isNull() ? venue.display(screen.name, *control, value) : QString();
        facts << (value.isNumber() && text == value.text() ? control->label + u' ' + text : text);
    }
    if (screen.isWholeDevice() && device.usable() && device.health().hottest())
        facts << measurementText(device.health().hottest(), "°C", 0) << signalStatus(device.health()).words;
    facts.removeAll(QString());
    return facts.isEmpty() ? device.family().label : facts.join(" · ");
}

std::optional<Status> warningOf(Engine &engine, const Screen &screen)
{
    if (!screen.device->usable())
        return std::nullopt;
    const QList<OutputStatus> statuses = engine.masterSection.statuses(screen);
    const auto isAnywhere = [&](const auto &test) { return std::any_of(statuses.begin(), statuses.end(), test); };
    // Alarms are the device's. Of those about the output, a declared screen shows only its own.
    QList<Alarm> alarms = engine.monitor.alarms().active(nameOf(*screen.device));
    const bool isWell = !isAnywhere([](const OutputStatus &one) { return !(one.problem + one.difference).isEmpty(); });
    if (isWell && !screen.isWholeDevice())
        alarms.removeIf([](const Alarm &alarm) {
            return alarm.condition.kind == AlarmKind::Output || alarm.condition.kind == AlarmKind::Differs;
        });
    if (!alarms.isEmpty())
        return Status{"▲", Tr::tr("%n alarm(s)", nullptr, int(alarms.size())), Tone::Bad};
    if (isAnywhere([](const OutputStatus &one) { return one.following == OutputStatus::Excepted; }))
        return Status{"!", Tr::tr("excepted"), Tone::Warning};
    if (isAnywhere([](const OutputStatus &one) { return !one.difference.isEmpty(); }))
        return statusOf(State::Mixed);
    return std::nullopt;
}

class ScreenCard : public QWidget {
public:
    ScreenCard(Engine &engine, const Screen &screen, const std::function<void()> &open)
        : m_engine(engine), m_controlSet(engine.venue, engine.masterSection, screen.name)
    {
        QPushButton *title = makeButton(fontMetrics().elidedText(screen.name, Qt::ElideRight, 160) + " ›", open);
        title->setAccessibleName(screen.name);
        title->setObjectName("title");
        m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QBoxLayout *lines = vbox({hbox({title, {}, m_state}), m_facts});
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
        connect(&m_controlSet, &ControlSet::stateChanged, this, &ScreenCard::refresh);
        connect(&m_controlSet, &ControlSet::changed, this, &ScreenCard::refresh);
        connect(screen.device, &Device::healthChanged, this, &ScreenCard::refresh);
        whileShown(this, [this] { refresh(); });
    }

    // The editors refer to the control set.
    ~ScreenCard() override { delete m_card; }

private:
    void refresh()
    {
        const Screen *screen = m_controlSet.screen();
        if (!isVisible() || !screen)
            return;
        const Status status = warningOf(m_engine, *screen).value_or(statusOf(screen->device->state()));
        say(m_state, status.text(), status.tone);
        m_facts->setText(overviewFacts(m_engine.venue, *screen));
    }

    Engine &m_engine;
    ControlSet m_controlSet;
    QLabel *m_state = makeLabel();
    QLabel *m_facts = makeLabel({}, Tone::Muted);
    QWidget *m_card;
};

} // namespace

Status headlineOf(Engine &engine, const Screen &screen)
{
    Status link = statusOf(screen.device->state());
    if (!screen.device->usable())
        return link;
    if (const std::optional<Status> warning = warningOf(engine, screen))
        return *warning;
    Slot slot(keys::display);
    if (const Value display = screen.wallReading(slot).value; display.isNull() || display == displays::live)
        slot = keys::brightness;
    const Reading reading = screen.wallReading(slot);
    if (reading.state == State::Mixed)
        link.words = stateLabel(State::Mixed);
    else if (reading.value.isNull() || reading.state == State::Stale || !screen.control(slot.key))
        link.words.clear();
    else if (reading.value.isNumber())
        link.words = numberText(reading.value.number(), 0) + " %";
    else
        link.words = screen.control(slot.key)->display(reading.value);
    return link;
}

OverviewPage::OverviewPage(Engine &engine) : m_engine(engine), m_layout(new TileLayout(310))
{
    setLayout(vbox({scrolling(vbox({new SceneTiles(engine), m_layout, {}}))}));
    connect(&engine.venue, &Venue::screensChanged, this, &OverviewPage::followScreens);
    followScreens();
}

void OverviewPage::followScreens()
{
    while (m_layout->count() > 0)
        delete m_layout->takeAt(0);
    auto earlier = std::exchange(m_cards, {});
    for (const Screen *screen : m_engine.venue.screens()) {
        const auto same = earlier.find(screen->id);
        if (same != earlier.end() && same->second.first == *screen)
            m_cards.insert(earlier.extract(same));
        else
            m_cards[screen->id] = {
                *screen, new ScreenCard(m_engine, *screen, [this, name = screen->name] { emit openRequested(name); })};
        m_layout->addWidget(m_cards[screen->id].second);
    }
    for (const auto &[id, card] : earlier)
        delete card.second;
}

} // namespace walldesk
