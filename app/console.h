#pragma once

#include "core/base/result.h"

#include <QCommandLineParser>

namespace walldesk {

/// The name and version that settings, data folders and --version use.
void identifyProgram(const QString &name);

/// A line of UTF-8. Control characters, which a device or a file could use to drive the terminal, become spaces.
void printLine(const QString &text);
void printDiagnostic(const QString &text);

/// Prints the error, if there is one, and returns the exit code for it.
int exitCode(const Result<> &result);

/// Answers --help and --version, and ends the program with code 2 on wrong usage.
void parseArguments(QCommandLineParser &parser);

} // namespace walldesk
