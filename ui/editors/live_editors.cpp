#include "ui/editors/live_editors.h"

#include "ui/editors/level_slider.h"
#include "ui/editors/value_field.h"
#include "ui/kit/number_box.h"
#include "ui/kit/wording.h"

namespace walldesk {
namespace {

double shareOf(const Ceiling &ceiling, const Control &control, const Range &range)
{
    const double value =
        control.unit == "%" ? ceiling.percent : ceiling.nits.value_or(range.max * ceiling.percent / 100);
    return std::clamp((value - range.min) / (range.max - range.min), 0.0, 1.0);
}

int tileWidthFor(const Control &control, Tile::Size size)
{
    if (size == Tile::Large)
        return 116;
    return control.kind == Kind::Choice ? 96 : 62;
}

} // namespace

SliderEditor::SliderEditor(SiteControlSet &controlSet, const QString &key, Extras extras)
    : Editor(controlSet, key), m_range(coarseRange(control())), m_slider(new LevelSlider),
      m_box(new NumberBox(control().label, m_range, control().unit))
{
    m_box->requireEnter();
    m_slider->setAccessibleName(control().label);
    m_slider->setFocusPolicy(Qt::StrongFocus);
    m_slider->setRange(0, qRound((m_range.max - m_range.min) / m_range.step));
    m_slider->setPageStep(std::max(1, m_slider->maximum() / 20));
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int position) { send(m_range.min + position * m_range.step); });
    // Queued: a slider without tracking gives its value only after this signal.
    connect(m_slider, &QSlider::sliderReleased, this, &SliderEditor::refresh, Qt::QueuedConnection);
    connect(m_slider, &QSlider::actionTriggered, this, [this](int action) {
        if (!m_slider->hasTracking() && action != QSlider::SliderMove)
            m_slider->setSliderPosition(m_slider->value());
    });
    connect(m_box, &NumberBox::typed, this, [this] { setDraftHint(tr("Enter sends it.")); });
    connect(m_box, &NumberBox::dropped, this, [this] { setDraftHint({}); });
    connect(m_box, &NumberBox::entered, this, [this] {
        const Value entered = m_box->value();
        setDraftHint({});
        send(entered);
    });
    QBoxLayout *lines = vbox({hbox({{m_slider, 1}, m_box})});
    content()->addLayout(lines);
    if (extras == Bare) {
        setBare();
        m_box->hide();
    }

    QList<Choice> shortcuts = control().choices;
    for (const int level : control().key == keys::brightness ? QList{10, 25, 50, 75, 100} : QList<int>())
        shortcuts << Choice{level, QString::number(level) + " %"};
    if (extras == Bare || shortcuts.isEmpty())
        return;
    auto *tiles = new TileLayout(80);
    lines->addLayout(tiles);
    for (const Choice &choice : std::as_const(shortcuts)) {
        auto *tile = new Tile(choice.label, Tile::Small);
        connect(tile, &Tile::clicked, this, [this, choice] { send(choice.value); });
        tiles->addWidget(tile);
    }
}

void SliderEditor::present(const Reading &reading)
{
    m_box->setValue(reading.value);
    const std::optional<Ceiling> limit = ceiling();
    m_slider->setCeiling(limit ? std::optional(shareOf(*limit, control(), m_range)) : std::nullopt);
    m_slider->setAccessibleDescription(limit ? ceilingText(*limit) : QString());
    setTone(m_slider, reading.value.isNumber() ? Tone::Plain : Tone::Muted);
    // Without a value the handle stands anywhere: a step from there, or the way to the wanted level, would be a jump.
    m_slider->setTracking(reading.value.isNumber());
    if (m_slider->isSliderDown() || !reading.value.isNumber())
        return;
    const QSignalBlocker fromTheDevice(m_slider);
    m_slider->setValue(qRound((reading.value.number() - m_range.min) / m_range.step));
}

TileEditor::TileEditor(SiteControlSet &controlSet, const QString &key, Tile::Size size)
    : Editor(controlSet, key), m_size(size), m_layout(new TileLayout(tileWidthFor(control(), size)))
{
    content()->addLayout(m_layout, 1);
    TileEditor::rebuild();
    if (size == Tile::Small && m_tiles.size() <= 4)
        keepMarkClose(int(m_tiles.size()) * 120);
}

void TileEditor::rebuild()
{
    m_choices = choicesFor(control(), address().at);
    if (m_tiles.size() == m_choices.size())
        return;
    clearLayout(m_layout);
    m_tiles.clear();
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        auto *tile = new Tile(m_choices[index].label, m_size);
        connect(tile, &Tile::clicked, this, [this, index] { press(m_choices.value(index).value); });
        m_layout->addWidget(tile);
        m_tiles << tile;
    }
}

TileEditor::Look TileEditor::lookOf(const Choice &choice, const Reading &reading) const
{
    if (choice.value != reading.value)
        return {choice.detail};
    if (reading.state == State::Pending || reading.state == State::Stale)
        return {statusOf(reading.state).text(), Tone::Warning};
    const bool isMarked = reading.state == State::Sent || isUneven(reading.state);
    const QString caption = isMarked ? statusOf(reading.state).text() : QString();
    return {caption, choice.value == displays::black ? Tone::Bad : Tone::Accent};
}

void TileEditor::present(const Reading &reading)
{
    for (qsizetype index = 0; index < m_tiles.size(); ++index) {
        const Look look = lookOf(m_choices[index], reading);
        m_tiles[index]->setTitle(titleOf(m_choices[index]));
        m_tiles[index]->setLook(look.caption, look.tone);
        m_tiles[index]->setMark(statusOf(reading.state).mark);
        m_tiles[index]->setSignal(m_choices[index].hasSignal);
        m_tiles[index]->setToolTip(plainTip(m_choices[index].detail));
    }
}

SourceEditor::SourceEditor(SiteControlSet &controlSet) : TileEditor(controlSet, keys::source, Tile::Large)
{
    if (!controlSet.controlFor(Role::Take))
        return;
    listenTo({controlSet.keyFor(Role::Preview), controlSet.keyFor(Role::Take), controlSet.keyFor(Role::Switching)});
    m_take = new Tile(tr("TAKE"));
    m_take->setFixedWidth(130);
    m_take->setShortcut(Qt::CTRL | Qt::Key_T);
    connect(m_take, &Tile::clicked, this, [this] { send(Change{this->controlSet().keyFor(Role::Take), {}}); });
    content()->addWidget(m_take, 0, Qt::AlignTop);
}

bool SourceEditor::previews() const
{
    const Control *preview = controlSet().controlFor(Role::Preview);
    if (!m_take || !preview)
        return false;
    const QString switching = controlSet().keyFor(Role::Switching);
    for (const Setting &needed : preview->effects.preconditions) {
        if (needed.key == switching)
            return controlSet().reading(switching).value == needed.value;
    }
    return true;
}

TileEditor::Look SourceEditor::lookOf(const Choice &choice, const Reading &reading) const
{
    Look look = TileEditor::lookOf(choice, reading);
    if (look.tone == Tone::Accent && reading.state == State::Sent)
        return {look.caption, Tone::Bad};
    if (look.tone == Tone::Accent)
        return {tr("ON AIR") + (choice.detail.isEmpty() ? QString() : " · " + choice.detail), Tone::Bad};
    if (const Reading next = controlSet().reading(controlSet().keyFor(Role::Preview));
        previews() && next.value == choice.value && look.tone == Tone::Plain) {
        look = TileEditor::lookOf(choice, next);
        if (look.tone == Tone::Accent)
            return {tr("PREVIEW"), Tone::Good};
    }
    return look;
}

void SourceEditor::press(const Value &value)
{
    send(Change{previews() ? ControlAddress(controlSet().keyFor(Role::Preview)) : address(), value});
}

void SourceEditor::present(const Reading &reading)
{
    TileEditor::present(reading);
    if (!m_take)
        return;
    // Disabled while a take is under way: a double click must not take and take back.
    m_take->setEnabled(previews() && controlSet().reading(controlSet().keyFor(Role::Take)).state != State::Pending);
    m_take->setLook(previews() ? m_take->shortcut().toString(QKeySequence::NativeText) : tr("not in use"), Tone::Plain);
}

PresetEditor::PresetEditor(SiteControlSet &controlSet) : TileEditor(controlSet, keys::preset, Tile::Large)
{
    if (const Control *saved = controlSet.controlFor(Role::SavedPresets))
        listenTo({saved->key});
    connect(&controlSet.site(), &Site::edited, this, &PresetEditor::refresh);
}

std::optional<bool> PresetEditor::isSaved(const Value &mode) const
{
    const Control *list = controlSet().controlFor(Role::SavedPresets);
    const Value saved = list ? controlSet().reading(list->key).value : Value();
    return saved.isNull() ? std::nullopt : std::optional(saved.text().split(u',').contains(mode.text()));
}

TileEditor::Look PresetEditor::lookOf(const Choice &choice, const Reading &reading) const
{
    Look look = TileEditor::lookOf(choice, reading);
    const std::optional<bool> saved = isSaved(choice.value);
    if (look.tone == Tone::Accent && look.caption.isEmpty())
        look.caption = tr("ACTIVE");
    else if (look.tone == Tone::Plain && saved)
        look = *saved ? Look{tr("saved")} : Look{tr("empty"), Tone::Muted};
    return look;
}

QString PresetEditor::titleOf(const Choice &choice) const
{
    const QString own = controlSet().site().display(controlSet().name(), control(), choice.value);
    const QString name = own == control().display(choice.value) ? choice.label : own;
    return name == choice.value.text() ? name : choice.value.text() + " · " + name;
}

} // namespace walldesk
