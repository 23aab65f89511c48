// Writes records of JSON, from columns or from the records that were read.
#pragma once

#include <optional>

#include "json/rows.h"

namespace gn::json {

struct NamedColumn {
  std::string key;  // Its name as JSON, and a colon.
  table::Column column;
  bool member;  // Whether it goes beside a feature's properties, and not among them.
  bool added;   // Whether empty text is null.
};

struct Output {
  std::string before, after;  // Around each record.
  bool one_line;
  std::vector<NamedColumn> columns;
  // With this, each record is a feature that has it.
  std::optional<table::Column> geometry;
  // The JSON of a `crs` for each feature, if they are to have one.
  std::string crs;
};

// Rows from another format.
void Write(table::Text& out, const Output& output, size_t rows);

// Each record's own text, with the columns as new members.
void Append(table::Text& out, const Output& output, const Rows& rows,
            table::Span<uint8_t> outcomes);

}  // namespace gn::json
