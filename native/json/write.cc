#include "json/write.h"

#include "json/strings.h"
#include "table/cell_text.h"
#include "table/slots.h"

namespace gn::json {
namespace {

using table::Column;
using table::Slot;
using table::Slots;
using table::Text;
using table::Type;

// Whether each row is one point with no height, so that x and y are columns of the rows.
bool IsPointColumn(const table::Geometry& g, size_t rows) {
  if (g.z.size + g.m.size > 0 || g.shapes.size < rows) return false;
  int others = 0;
  for (const auto& offsets : {g.row_offsets, g.shape_offsets, g.part_offsets, g.ring_offsets}) {
    if (offsets.size <= rows) return false;
    for (size_t row = 0; row <= rows; ++row) others |= offsets[row] ^ static_cast<int32_t>(row);
  }
  for (size_t row = 0; row < rows; ++row) others |= g.shapes[row] ^ table::kPoint;
  return others == 0;
}

Column NumberColumn(table::Span<double> values, int digits) {
  Column column;
  column.type = Type::kNumber;
  column.digits = digits;
  column.bytes = {reinterpret_cast<const char*>(values.data), values.size * sizeof(double)};
  return column;
}

char* Copy(char* to, std::string_view text) { return std::copy(text.begin(), text.end(), to); }

class RecordWriter {
 public:
  RecordWriter(Text& out, const Output& output, size_t rows) : out_(out), output_(output) {
    for (const NamedColumn& named : output.columns) {
      const Column& column = named.column;
      const bool plain = column.type == Type::kText && !NeedsEscapes(column.bytes);
      const std::string opening = named.key + (plain ? "\"" : "");
      (named.member ? members_ : properties_)
          .push_back({named, opening + std::string(kKeyStep, ' '), opening.size(), plain,
                      Slots(column, rows, {plain || column.type == Type::kJson})});
      room_ += opening.size() + Slot::kBytes + 2;
    }
    if (!output.geometry || !IsPointColumn(output.geometry->geometry, rows)) return;
    axes_ = {NumberColumn(output.geometry->geometry.x, output.geometry->digits),
             NumberColumn(output.geometry->geometry.y, output.geometry->digits)};
    for (const Column& axis : axes_) points_.emplace_back(axis, rows, Slots::Style{false, true});
  }

  // For every row in turn, whether it is written or not.
  void Reach(size_t row) {
    if (!Slots::StartAt(row)) return;
    for (Source& source : members_) source.slots.Fill(row);
    for (Source& source : properties_) source.slots.Fill(row);
    for (Slots& axis : points_) axis.Fill(row);
  }

  void PutRow(size_t row) {
    if (output_.geometry) StartFeature(row);
    out_.Put('{');
    PutCells(properties_, row);
    if (!output_.geometry) PutCells(members_, row);
    out_.Put(output_.geometry ? "}}" : "}");
  }

  void PutRecord(const Rows& rows, size_t row) {
    const Record& record = rows.records[row];
    if (record.cause) return PutOld(rows.Raw(row));
    if (!rows.features && output_.geometry) return PutAsFeature(rows, row);
    if (!rows.features) return PutExtended(rows.Raw(row), row);
    if (output_.geometry && record.long_positions)
      rows.Refuse(rows.Raw(row).data(),
                  "a position has over four numbers, and the rest would be lost");
    if (record.bare) return PutBare(rows, row);
    output_.geometry ? PutWithNewGeometry(rows, row) : PutFeature(rows, row);
  }

 private:
  static constexpr size_t kKeyStep = 16;

  struct Source {
    const NamedColumn& named;
    std::string padded_opening;  // The key, and the quote of plain text.
    size_t opening_size;
    bool plain;  // Text with nothing to escape.
    Slots slots;
  };

  // Of a member, with a comma unless it is its object's first.
  void PutKey(std::string_view key) {
    if (out_.back() != '{') out_.Put(',');
    out_.Put(key);
  }

  void PutName(const Name& name) {
    PutKey("\"");
    out_.Put(name.written);
    out_.Put("\":");
  }

  void PutCells(const std::vector<Source>& sources, size_t row) {
    if (sources.empty()) return;
    char* to = out_.Room(room_);
    bool follows = to[-1] != '{';
    for (const auto& [named, padded_opening, opening_size, plain, slots] : sources) {
      const Slot& slot = slots[row];
      if (HWY_UNLIKELY(slot.size == 0)) {
        out_.EndAt(to);
        PutCell(named, row, plain);
        to = out_.Room(room_);
        follows = to[-1] != '{';
        continue;
      }
      const char* const opening = padded_opening.data();
      const size_t size = opening_size;
      *to = ',';
      to += std::exchange(follows, true);
      std::memcpy(to, opening, kKeyStep);
      if (size > kKeyStep) std::memcpy(to, opening, size);
      to = slot.CopyTo(to + size);
      *to = '"';
      to += plain;
    }
    out_.EndAt(to);
  }

  HWY_NOINLINE void PutCell(const NamedColumn& named, size_t row, bool plain) {
    const Column& column = named.column;
    const bool empty = column.IsPacked() && column.TextAt(row).empty();
    const bool null = column.IsNull(row) || (empty && named.added);
    if (null ? named.member : empty && column.type == Type::kJson) return;
    PutKey(named.key);
    null ? out_.Put("null") : PutValue(column, row, plain);
  }

  void PutValue(const Column& column, size_t row, bool plain) {
    if (column.type == Type::kJson) return out_.PutPart(column.TextAt(row), column.bytes);
    if (column.type == Type::kText && !plain) return PutString(out_, column.TextAt(row));
    const bool quoted = column.type == Type::kNumber
                            ? !std::isfinite(column.At<double>(row))
                            : column.type >= Type::kDate && column.type != Type::kGeometry;
    if (quoted) out_.Put('"');
    table::PutCellText(out_, column, row);
    if (quoted) out_.Put('"');
  }

  void PutNewGeometry(size_t row, const char* old = nullptr) {
    if (output_.geometry->IsNull(row)) return out_.Put("null");
    if (old || points_.empty() || points_[0][row].size == 0 || points_[1][row].size == 0)
      return PutGeometry(out_, *output_.geometry, row, old);
    char* to = Copy(out_.Room(4 * Slot::kBytes), "{\"type\":\"Point\",\"coordinates\":[");
    to = Copy(points_[0][row].CopyTo(to), ",");
    out_.EndAt(Copy(points_[1][row].CopyTo(to), "]}"));
  }

  void PutCrs() {
    if (output_.crs.empty()) return;
    PutKey("\"crs\":");
    out_.Put(output_.crs);
  }

  void StartFeature(size_t row) {
    out_.Put("{\"type\":\"Feature\"");
    PutCrs();
    PutCells(members_, row);
    out_.Put(",\"geometry\":");
    PutNewGeometry(row);
    out_.Put(",\"properties\":");
  }

  void PutOld(std::string_view json) {
    output_.one_line ? PutOnOneLine(out_, json) : out_.Put(json);
  }

  // An object, with the new members after its last.
  void PutExtended(std::string_view object, size_t row) {
    size_t end = object.size() - 1;
    while (IsSpace(object[end - 1])) --end;
    PutOld(object.substr(0, end));
    PutCells(properties_, row);
    end + 1 == object.size() ? out_.Put('}') : PutOld(object.substr(end));
  }

  void PutProperties(std::string_view old, size_t row) {
    if (old == "null" && properties_.empty()) return out_.Put(old);
    PutExtended(old.empty() || old[0] != '{' ? "{}" : old, row);
  }

  void PutFeature(const Rows& rows, size_t row) {
    const auto [start, end] = rows.records[row].whole;
    Extent properties = rows.records[row].properties;
    const bool absent = properties.empty();
    if (absent) {
      for (properties.end = end - 1; IsSpace(rows.text()[properties.end - 1]);) --properties.end;
      properties.start = properties.end;
    }
    PutOld(rows.At({start, properties.start}));
    if (absent) PutKey("\"properties\":");
    PutProperties(rows.At(properties), row);
    PutOld(rows.At({properties.end, end}));
    // Out of its collection, a feature must name the system itself.
    if (output_.crs.empty() || HasCrs(rows, rows.records[row])) return;
    out_.Truncate(out_.size() - 1);
    PutCrs();
    out_.Put('}');
  }

  static bool HasCrs(const Rows& rows, const Record& record) {
    for (uint32_t i = record.first_member; i < record.end_member; ++i) {
      const Name& name = rows.names[rows.members[i].name];
      if (!name.property && name.written == "crs") return true;
    }
    return false;
  }

  static const char* OldGeometry(const Rows& rows, const Record& record) {
    const bool kept = record.geometry_has_members && !record.bad_geometry;
    return kept ? rows.text() + record.geometry.start : nullptr;
  }

  void PutWithNewGeometry(const Rows& rows, size_t row) {
    const Record& record = rows.records[row];
    const table::Span<int32_t> shapes = output_.geometry->geometry.row_offsets;
    out_.Put('{');
    for (uint32_t i = record.first_member; i < record.end_member; ++i) {
      const Name& name = rows.names[rows.members[i].name];
      const std::string_view value = rows.At(rows.members[i].value);
      if (name.property || name.written == "crs") continue;
      const size_t before = out_.size();
      PutName(name);
      if (name.written == "geometry")
        PutNewGeometry(row, OldGeometry(rows, record));
      else if (name.written == "properties")
        PutProperties(value, row);
      else if (name.written != "bbox")
        PutOld(value);
      else if (!PutBounds(out_, *output_.geometry, shapes[row], shapes[row + 1], value))
        out_.Truncate(before);
    }
    if (record.properties.empty() && !properties_.empty()) {
      PutKey("\"properties\":");
      PutProperties("", row);
    }
    PutCrs();
    out_.Put('}');
  }

  // A geometry needs a feature around it only to have properties.
  void PutBare(const Rows& rows, size_t row) {
    const bool wrapped = !properties_.empty() || !output_.geometry ||
                         output_.geometry->IsNull(row) ||
                         output_.before.find(',') != std::string::npos;
    if (wrapped) out_.Put("{\"type\":\"Feature\",\"geometry\":");
    output_.geometry ? PutNewGeometry(row, OldGeometry(rows, rows.records[row]))
                     : PutOld(rows.Raw(row));
    if (wrapped) {
      out_.Put(",\"properties\":");
      PutProperties("", row);
    } else {
      out_.Truncate(out_.size() - 1);
    }
    PutCrs();
    out_.Put('}');
  }

  // With only the escapes that it needs.
  void PutPlainString(std::string_view inside) {
    if (inside.find('\\') != inside.npos) {
      scratch_.Truncate(0);
      if (PutUnescaped(scratch_, inside)) return PutString(out_, View(scratch_));
    }
    out_.Put({inside.data() - 1, inside.size() + 2});
  }

  // A plain object becomes the properties.
  void PutAsFeature(const Rows& rows, size_t row) {
    const Record& record = rows.records[row];
    StartFeature(row);
    out_.Put('{');
    for (uint32_t i = record.first_member; i < record.end_member; ++i) {
      const Name& name = rows.names[rows.members[i].name];
      const std::string_view value = rows.At(rows.members[i].value);
      if (name.property) continue;
      PutKey("");
      PutPlainString(name.written);
      out_.Put(':');
      value[0] == '"' ? PutPlainString(value.substr(1, value.size() - 2))
                      : PutOnOneLine(out_, value);
    }
    PutCells(properties_, row);
    out_.Put("}}");
  }

  Text& out_;
  const Output& output_;
  std::vector<Source> members_, properties_;
  size_t room_ = kKeyStep;  // For all the cells of a row that are in slots.
  table::Columns axes_;
  std::vector<Slots> points_;
  Text scratch_;
};

}  // namespace

void Write(Text& out, const Output& output, size_t rows) {
  RecordWriter writer(out, output, rows);
  for (size_t row = 0; row < rows; ++row) {
    writer.Reach(row);
    for (const char c : output.before) out.Put(c);
    writer.PutRow(row);
    for (const char c : output.after) out.Put(c);
  }
}

void Append(Text& out, const Output& output, const Rows& rows, table::Span<uint8_t> outcomes) {
  RecordWriter writer(out, output, rows.rows());
  for (size_t row = 0; row < rows.rows(); ++row) {
    writer.Reach(row);
    if (outcomes[row] == table::kSkipped) continue;
    for (const char c : output.before) out.Put(c);
    writer.PutRecord(rows, row);
    for (const char c : output.after) out.Put(c);
  }
}

}  // namespace gn::json
