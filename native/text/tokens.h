// Angles as a list of tokens, with look-alike characters and spelt-out words made uniform.
#pragma once

#include "text/scanner.h"

namespace gn {

enum class Symbol : uint8_t {
  kDegree,  // The units, by their place in an angle.
  kMinute,
  kSecond,
  kNumeral,
  kColon,
  kDash,
  kPlus,
  kHemisphere,
  kLatLabel,
  kLonLabel,
  kSeparator,
};

struct Token {
  Symbol symbol;
  char letter;  // As typed, if the token is one letter. A hemisphere's word has its capital.
  bool word;    // Whether it is spelt out.
  bool spaced;  // Whether white space comes before it.
  Numeral numeral;

  size_t at() const { return numeral.at; }
};

class Tokens {
 public:
  Problem Read(Scanner scanner, NumeralSyntax syntax);

  const Token* begin() const { return tokens_; }
  const Token* end() const { return tokens_ + count_; }

 private:
  // Two labelled angles in degrees, minutes and seconds have 27.
  static constexpr size_t kMost = 32;

  Token tokens_[kMost + 1];  // The one at end() has the place where the text ends.
  size_t count_ = 0;
};

}  // namespace gn
