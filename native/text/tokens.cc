#include "text/tokens.h"

#include <array>

namespace gn {
namespace {

struct Spelling {
  std::string_view text;
  Symbol symbol;
};

// A word comes before any other that it starts with.
constexpr Spelling kWords[] = {{"degrees", Symbol::kDegree},   {"degree", Symbol::kDegree},
                               {"deg", Symbol::kDegree},       {"minutes", Symbol::kMinute},
                               {"minute", Symbol::kMinute},    {"min", Symbol::kMinute},
                               {"seconds", Symbol::kSecond},   {"second", Symbol::kSecond},
                               {"sec", Symbol::kSecond},       {"north", Symbol::kHemisphere},
                               {"south", Symbol::kHemisphere}, {"east", Symbol::kHemisphere},
                               {"west", Symbol::kHemisphere},  {"latitude", Symbol::kLatLabel},
                               {"lat", Symbol::kLatLabel},     {"longitude", Symbol::kLonLabel},
                               {"long", Symbol::kLonLabel},    {"lon", Symbol::kLonLabel},
                               {"lng", Symbol::kLonLabel}};

constexpr Spelling kMarks[] = {
    {"°", Symbol::kDegree},  {"′", Symbol::kMinute},    {"″", Symbol::kSecond},
    {"º", Symbol::kDegree},  {"’", Symbol::kMinute},    {"”", Symbol::kSecond},
    {"˚", Symbol::kDegree},  {"⁰", Symbol::kDegree},    {"∘", Symbol::kDegree},
    {"ᵒ", Symbol::kDegree},  {"‘", Symbol::kMinute},    {"´", Symbol::kMinute},
    {"ʹ", Symbol::kMinute},  {"ʼ", Symbol::kMinute},    {"‵", Symbol::kMinute},
    {"‛", Symbol::kMinute},  {"ˊ", Symbol::kMinute},    {"ˋ", Symbol::kMinute},
    {"＇", Symbol::kMinute}, {"“", Symbol::kSecond},    {"ʺ", Symbol::kSecond},
    {"˝", Symbol::kSecond},  {"‶", Symbol::kSecond},    {"‟", Symbol::kSecond},
    {"＂", Symbol::kSecond}, {"，", Symbol::kSeparator}};

template <size_t N>
bool TakeSpelling(Scanner& scanner, const Spelling (&spellings)[N], Token& token) {
  for (const Spelling& spelling : spellings) {
    if (!scanner.Take(spelling.text)) continue;
    token.symbol = spelling.symbol;
    return true;
  }
  return false;
}

// What each ASCII character is by itself, or kNumeral for nothing. The grammar decides whether an s
// is seconds.
constexpr std::array<Symbol, 256> CharacterSymbols() {
  constexpr Spelling kGroups[] = {{"dDoO*", Symbol::kDegree}, {"mM'`", Symbol::kMinute},
                                  {"\"", Symbol::kSecond},    {"nNsSeEwW", Symbol::kHemisphere},
                                  {":=", Symbol::kColon},     {"+", Symbol::kPlus},
                                  {"-", Symbol::kDash},       {",;/|", Symbol::kSeparator}};
  std::array<Symbol, 256> symbols{};
  for (Symbol& symbol : symbols) symbol = Symbol::kNumeral;
  for (const Spelling& group : kGroups) {
    for (const char c : group.text) symbols[c] = group.symbol;
  }
  return symbols;
}

// The bytes of the word or the mark beyond ASCII that is next, or 0.
size_t MeasureSpelling(Scanner scanner, Token& token) {
  const size_t start = scanner.at();
  if (const char c = scanner.Peek(); IsLetter(c)) {
    token.word = TakeSpelling(scanner, kWords, token);
    if (token.word)
      token.letter = token.symbol == Symbol::kHemisphere ? static_cast<char>(Lower(c) - 32) : '\0';
  } else if (!TakeSpelling(scanner, kMarks, token) && scanner.TakeDash()) {
    token.symbol = Symbol::kDash;
  }
  return scanner.at() - start;
}

bool TakeSymbol(Scanner& scanner, Token& token) {
  static constexpr auto kSymbols = CharacterSymbols();
  const char c = scanner.Peek();
  token.symbol = kSymbols[static_cast<uint8_t>(c)];
  token.letter = IsLetter(c) ? c : '\0';
  const bool plain = token.symbol != Symbol::kNumeral;
  const size_t size =
      !plain || (token.letter && IsLetter(scanner.Peek(1))) ? MeasureSpelling(scanner, token) : 0;
  scanner.Skip(size ? size : plain);
  return size || plain;
}

}  // namespace

Problem Tokens::Read(Scanner scanner, NumeralSyntax syntax) {
  for (count_ = 0;;) {
    Token& token = tokens_[count_];
    token.symbol = Symbol::kNumeral;
    token.letter = '\0';
    token.word = false;
    token.spaced = scanner.TakeSpace();
    token.numeral.at = scanner.at();
    if (scanner.done()) return {};
    if (count_ == kMost) return scanner.Expected("it has too many parts");
    if (!scanner.TakeNumeral(token.numeral, syntax) && !TakeSymbol(scanner, token)) {
      return scanner.Expected("this is not part of an angle");
    }
    // Two marks of minutes are one of seconds.
    Token& previous = tokens_[count_ > 0 ? count_ - 1 : 0];
    const auto is_prime = [](const Token& t) {
      return t.symbol == Symbol::kMinute && !t.letter && !t.word;
    };
    if (count_ > 0 && is_prime(token) && is_prime(previous)) {
      previous.symbol = Symbol::kSecond;
    } else {
      ++count_;
    }
  }
}

}  // namespace gn
