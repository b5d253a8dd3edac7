#pragma once

#include "core/engine/desk.h"
#include "ui/widgets/wording.h"

#include <QWidget>

namespace walldesk {

/// The scenes, and every device with its level and what it shows.
class OverviewPage : public QWidget {
    Q_OBJECT
public:
    explicit OverviewPage(Desk &desk);

signals:
    void openRequested(const QString &device);

private:
    void followProject();

    Desk &m_desk;
    QLayout *m_layout;
    /// A card stays for as long as its device does: a large venue has too many to make anew at each edit.
    QMap<QString, QWidget *> m_cards;
};

/// The one thing most worth knowing about a device: that it is away, in alarm or black; else its level.
Status headlineOf(Desk &desk, const Device &device);

} // namespace walldesk
