#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace walldesk::testing {

bool registerSuite(const char *file, std::function<std::unique_ptr<QObject>()> make) noexcept;

/// Runs the suite that the first argument names, or all. The other arguments go to Qt Test. Settings and the data
/// folder are in a temporary folder meanwhile, for child processes too.
int runSuites();

/// A file of the reference folder beside the project, which holds other people's captures. Empty where it is absent.
QString referenceFile(const QString &name);

} // namespace walldesk::testing

/// Makes a Qt Test class a suite with the name of its file.
#define WALLDESK_SUITE(Class)                                                                                          \
    const bool registered##Class = walldesk::testing::registerSuite(__FILE__, [] { return std::make_unique<Class>(); });
