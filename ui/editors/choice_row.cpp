#include "ui/editors/choice_row.h"

#include "ui/editors/value_field.h"
#include "ui/kit/wording.h"

#include <QMenu>

#include <numeric>

namespace walldesk {
namespace {

constexpr int moreTileWidth = 28;

Tone toneOfChoice(const Value &choice, const Reading &reading)
{
    if (choice != reading.value)
        return Tone::Plain;
    if (reading.state == State::Pending || reading.state == State::Stale || isUneven(reading.state))
        return Tone::Warning;
    return choice == displays::black ? Tone::Bad : Tone::Accent;
}

/// The edges of columns that share `room`: equally, unless that cuts a name for which the others can spare the room.
QList<int> columnEdges(QList<int> wanted, int room)
{
    const int columns = int(wanted.size());
    const int needed = std::accumulate(wanted.begin(), wanted.end(), 0);
    const bool fitsEqually = *std::max_element(wanted.begin(), wanted.end()) <= room / columns;
    if (fitsEqually || needed > room)
        wanted.fill(0);
    const int spare = room - std::accumulate(wanted.begin(), wanted.end(), 0);
    QList<int> edges{0};
    for (int column = 1; column <= columns; ++column)
        edges << std::accumulate(wanted.begin(), wanted.begin() + column, column * spare / columns);
    return edges;
}

} // namespace

ChoiceRow::ChoiceRow(SiteControlSet &controlSet, const QString &key) : Editor(controlSet, key)
{
    setBare();
    content()->addWidget(m_area);
    m_more->setParent(m_area);
    m_more->setAccessibleName(tr("All choices for %1").arg(control().label));
    connect(m_more, &Tile::clicked, this, &ChoiceRow::offerAll);
}

QList<Choice> ChoiceRow::choices() const
{
    QList<Choice> all = choicesFor(control());
    // Test pictures are not for a hand in a hurry.
    if (control().role == Role::Display)
        all.removeIf([](const Choice &mode) {
            return !QList{displays::live, displays::black, displays::freeze}.contains(mode.value);
        });
    return all;
}

int ChoiceRow::tileWidth() const
{
    QList<int> widths{40};
    for (const Choice &choice : choices())
        widths << m_more->fontMetrics().horizontalAdvance(choice.label) + space::wide;
    // One long name among many is cut short, instead of costing the others their tiles.
    std::sort(widths.rbegin(), widths.rend());
    return std::max(40, widths.value(widths.size() > 6 ? 1 : 0));
}

int ChoiceRow::rowsWanted(int width) const
{
    const int columns = std::max(1, width / tileWidth());
    return std::max(1, (int(choices().size()) + columns - 1) / columns);
}

void ChoiceRow::setRows(int rows)
{
    if (m_rows == rows)
        return;
    m_rows = rows;
    refresh();
}

void ChoiceRow::resizeEvent(QResizeEvent *)
{
    refresh();
}

void ChoiceRow::chooseTiles(qsizetype count, const Value &current)
{
    QList<Choice> all = choices();
    QList<Value> values;
    for (const Choice &choice : std::as_const(all))
        values << choice.value;
    const auto isGone = [&](const Value &value) { return !values.contains(value); };
    if (m_shown.size() != count || std::any_of(m_shown.begin(), m_shown.end(), isGone)) {
        const auto isWorthATile = [&](const Choice &choice) {
            return choice.value == current || choice.hasSignal == true;
        };
        std::stable_partition(all.begin(), all.end(), isWorthATile);
        m_shown = values;
        for (const Choice &left : all.mid(count))
            m_shown.removeAll(left.value);
    }
    if (isGone(current))
        return;
    m_recent.removeAll(current);
    m_recent << current;
    const auto wasOnEarlier = [this](const Value &a, const Value &b) {
        return m_recent.indexOf(a) < m_recent.indexOf(b);
    };
    if (!m_shown.contains(current))
        *std::min_element(m_shown.rbegin(), m_shown.rend(), wasOnEarlier) = current;
}

void ChoiceRow::makeTiles()
{
    while (m_tiles.size() > m_shown.size())
        delete m_tiles.takeLast();
    while (m_tiles.size() < m_shown.size()) {
        auto *tile = new Tile({}, Tile::Fitted);
        tile->setParent(m_area);
        tile->show();
        connect(tile, &Tile::clicked, this, [this, index = m_tiles.size()] { send(m_shown.value(index)); });
        setTabOrder(m_tiles.isEmpty() ? m_more : m_tiles.last(), tile);
        setTabOrder(tile, m_more);
        m_tiles << tile;
    }
}

void ChoiceRow::arrange(int columns, bool hasMore)
{
    const int room = width() - (hasMore ? moreTileWidth : 0);
    QList<int> wanted(columns, 0);
    for (int index = 0; index < m_tiles.size(); ++index)
        wanted[index % columns] = std::max(wanted[index % columns], m_tiles[index]->sizeHint().width());
    const QList<int> edges = columnEdges(wanted, room);
    for (int index = 0; index < m_tiles.size(); ++index) {
        const int left = edges[index % columns];
        const int right = edges[index % columns + 1];
        m_tiles[index]->setGeometry(left, index / columns * height() / m_rows, right - left, height() / m_rows);
    }
    m_more->setGeometry(room, height() - height() / m_rows, moreTileWidth, height() / m_rows);
    m_more->setVisible(hasMore);
}

void ChoiceRow::present(const Reading &reading)
{
    const QList<Choice> all = choices();
    const int total = int(all.size());
    const bool hasMore = rowsWanted(width()) > m_rows && control().role != Role::Display;
    const int columns = std::max(1, hasMore ? (width() - moreTileWidth) / tileWidth() : (total + m_rows - 1) / m_rows);
    chooseTiles(std::min(total, columns * m_rows), reading.value);
    makeTiles();
    for (const Choice &choice : all) {
        Tile *tile = m_tiles.value(m_shown.indexOf(choice.value));
        if (!tile)
            continue;
        tile->setTitle(choice.label);
        tile->setLook(choice.detail, toneOfChoice(choice.value, reading));
        tile->setMark(statusOf(reading.state).mark);
        tile->setSignal(controlSet().usable() ? choice.hasSignal : std::nullopt);
        const QString meaning = tile->isLit() ? meaningOf(reading.state) : QString();
        tile->setToolTip(plainTip(((choice.label + u' ' + choice.detail).trimmed() + u'\n' + meaning).trimmed()));
    }
    arrange(columns, hasMore);
}

void ChoiceRow::offerAll()
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Choice &choice : choices()) {
        const QString text = choice.detail.isEmpty() ? choice.label : choice.label + u'\t' + choice.detail;
        QAction *action = menu->addAction(literal(text), this, [this, choice] { send(choice.value); });
        action->setCheckable(true);
        action->setChecked(choice.value == controlSet().reading(address()).value);
    }
    menu->popup(m_more->mapToGlobal(m_more->rect().bottomLeft()));
}

} // namespace walldesk
