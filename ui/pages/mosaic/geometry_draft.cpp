#include "ui/pages/mosaic/geometry_draft.h"

namespace walldesk {

class GeometryDraft::Step : public QUndoCommand {
public:
    Step(GeometryDraft &draft, Edits after, bool continues)
        : m_draft(draft), m_before(draft.m_edits), m_after(std::move(after)), m_continues(continues)
    {
    }

    int id() const override { return 1; }
    void undo() override { show(m_before); }
    void redo() override { show(m_after); }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto *next = static_cast<const Step *>(other);
        if (next->m_continues)
            m_after = next->m_after;
        return next->m_continues;
    }

private:
    void show(const Edits &edits)
    {
        m_draft.m_edits = edits;
        emit m_draft.changed();
    }

    GeometryDraft &m_draft;
    Edits m_before;
    Edits m_after;
    bool m_continues;
};

GeometryDraft::GeometryDraft(Device &device, QWidget *owner) : m_device(device), m_history(new QUndoStack(owner))
{
    m_history->setUndoLimit(200);
}

Value GeometryDraft::value(const Slot &slot) const
{
    const auto edit = m_edits.find(slot);
    return edit == m_edits.end() ? m_device.reading(slot).value : edit->second;
}

void GeometryDraft::set(const Slot &slot, const Value &value, bool continues)
{
    Edits after = m_edits;
    after[slot] = value;
    if (value == m_device.known(slot))
        after.erase(slot);
    if (after != m_edits)
        m_history->push(new Step(*this, after, continues));
}

QList<Change> GeometryDraft::changes() const
{
    QList<Change> changes;
    for (const auto &[slot, value] : m_edits)
        changes << Change{slot, value};
    // The order of a restore is the order in which they depend on each other.
    std::stable_sort(changes.begin(), changes.end(), [this](const Change &a, const Change &b) {
        return m_device.control(a.slot.key)->restoreRank < m_device.control(b.slot.key)->restoreRank;
    });
    return changes;
}

void GeometryDraft::clear()
{
    m_edits.clear();
    m_history->clear();
    emit changed();
}

} // namespace walldesk
