#pragma once

#include "ui/shell/device_list.h"

#include <QStackedWidget>

namespace walldesk {

/// The pages that have been visited. Only the latest few are kept, and every one that holds a draft.
class PageStack : public QStackedWidget {
    Q_OBJECT
public:
    static constexpr qsizetype pagesKept = 10;

    PageStack();

    /// Null if it has not been made, or has gone.
    QWidget *page(const Destination &destination) const;
    QList<Destination> destinations() const;

    void add(const Destination &destination, QWidget *page);
    void showPage(const Destination &destination);
    void drop(const Destination &destination);
    void rename(const QString &from, const QString &to);

private:
    /// The one that was shown last is last.
    QList<std::pair<Destination, QWidget *>> m_pages;
};

} // namespace walldesk
