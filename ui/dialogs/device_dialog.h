#pragma once

#include "core/api/client/site.h"
#include "ui/kit/prompts.h"

class QLineEdit;

namespace walldesk {

class NumberBox;

/// Adds or edits a device. The fields and the address line follow each other.
class DeviceDialog : public FormDialog {
    Q_OBJECT
public:
    /// An empty name adds one.
    DeviceDialog(QWidget *parent, Site &site, const QString &name = {});

    void setAddress(const Address &address);
    /// Refuses, with this reason, any edit that would make the device anew.
    void keepDevice(const QString &reason) { m_whyKept = reason; }

signals:
    void saved(const QString &name);

private:
    Address fieldAddress() const;
    void showFamily();
    void showLink();
    void showAddress();
    void test();
    void showTest(const AddressTest &found);
    void listSerialPorts(QList<SerialPort> ports);
    const FamilyInfo &familyOf(const Address &address) const;
    Task<> commit(Reply &work);

    Site &m_site;
    QString m_original;
    QString m_whyKept;
    QFormLayout *m_form = makeForm();
    QLineEdit *m_name;
    QComboBox *m_family = makeCombo({});
    QComboBox *m_link = makeCombo({});
    QComboBox *m_serialPort = makeCombo({});
    QLineEdit *m_host;
    QLineEdit *m_port;
    QMap<QString, QComboBox *> m_options; ///< Of all families; each shows its own.
    NumberBox *m_white = nullptr;
    QLineEdit *m_address;
    QComboBox *m_keep;
    QLabel *m_advice = makeParagraph();
    Subscription m_trial;
};

} // namespace walldesk
