#include "ui/pages/monitoring/fact_tiles.h"

namespace walldesk {

void FactTiles::setFacts(const QList<Fact> &facts)
{
    while (m_tiles.size() < facts.size()) {
        const auto [label, value] = m_tiles.emplace_back(makeLabel({}, Tone::Muted), makeHeading({}, TextSize::Lead));
        label->setMinimumWidth(40);
        QBoxLayout *lines = vbox({label, value});
        lines->setSpacing(0);
        QFrame *card = makeCard({}, lines);
        card->layout()->setContentsMargins(space::normal, space::tight, space::tight, space::tight);
        static_cast<QBoxLayout *>(layout())->addWidget(card, 1);
    }
    for (qsizetype index = 0; index < m_tiles.size(); ++index) {
        const Fact fact = facts.value(index);
        m_tiles[index].first->setText(fact.label);
        say(m_tiles[index].second, fact.value, fact.tone);
        m_tiles[index].first->parentWidget()->setVisible(index < facts.size());
    }
}

} // namespace walldesk
