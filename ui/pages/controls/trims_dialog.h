#pragma once

#include "core/api/client/site.h"
#include "ui/kit/prompts.h"

#include <set>

class QCheckBox;

namespace walldesk {

class NumberBox;
class RowsModel;
class WallMap;

/// Whether the device has the three gains that carry trims.
bool takesTrims(const SiteDevice &device);
/// Says what it found, and asks before it changes anything.
void offerTrimsForDifferences(QWidget *parent, Site &site, ScreenId screen);

/// Matches cabinets to their neighbours. Each step goes to the wall at once.
class TrimsDialog : public FormDialog {
    Q_OBJECT
public:
    TrimsDialog(QWidget *parent, SiteDevice &device);

    void done(int result) override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *makeEditor();
    void followProject();
    void followMap();
    void followList();
    void setBypassed(bool isBypassed);
    Trim trimAt(const PartAddress &part) const;
    void enter(size_t field);
    void editPicked(const std::function<void(Trim &)> &edit);
    void showTrims();
    void showPicked();

    Site &m_site;
    ScreenId m_id;
    bool m_hasMap;
    /// The project's, with the edits that are on their way.
    QList<Trim> m_trims;
    int m_openEdits = 0;
    /// Spelled in full.
    std::set<PartAddress> m_picked;
    Subscription m_bypass;

    WallMap *m_map;
    QCheckBox *m_several;
    QLabel *m_heading = makeHeading();
    std::array<NumberBox *, trimFields.size()> m_boxes{};
    QPushButton *m_reset = nullptr;
    QCheckBox *m_before;
    RowsModel *m_rows;
    QTableView *m_list;
};

} // namespace walldesk
