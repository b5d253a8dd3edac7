#include "core/project/layout_json.h"

#include "core/base/tr.h"

namespace walldesk {

QJsonArray layoutToJson(const Layout &layout)
{
    QJsonArray json;
    for (const auto &[id, r] : layout)
        json << QString::asprintf("%d,%d,%d,%d,%d,%d,%d", id.sender, id.port, id.card, r.x(), r.y(), r.width(),
                                  r.height());
    return json;
}

Result<Layout> layoutFromJson(const QJsonArray &json)
{
    Layout layout;
    for (const auto &entry : json) {
        QList<int> n;
        bool wellFormed = true;
        for (const QString &part : entry.toString().split(u',')) {
            bool isNumber = false;
            n << part.toInt(&isNumber);
            wellFormed = wellFormed && isNumber && n.last() > -(1 << 25) && n.last() < 1 << 25;
        }
        if (!wellFormed || n.size() != 7 || std::min({n[0], n[1], n[2], n[5], n[6]}) < 1)
            return Error{ErrorKind::Usage,
                         Tr::tr("\"%1\" is not a cabinet's place. Write sender,port,card,x,y,width,height.")
                             .arg(entry.toString())};
        layout[{n[0], n[1], n[2]}] = QRect(n[3], n[4], n[5], n[6]);
    }
    return layout;
}

} // namespace walldesk
