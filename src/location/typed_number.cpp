#include "location/typed_number.hpp"

#include "base/say.hpp"
#include "location/exact_scaling.hpp"
#include "location/limits.hpp"
#include "location/number_scanner.hpp"
#include "location/text.hpp"

namespace mandelhop {
namespace {

Error not_a_number(std::string_view typed, std::string_view field) {
  return Error{text::trimmed(typed).empty() ? say("The {field} is empty.", {{"field", std::string(field)}})
                                            : say("The {field} {text} is not a number.",
                                                  {{"field", std::string(field)}, {"text", text::quoted(typed)}})};
}

Error too_many_digits(std::string_view field) {
  return Error{say("The {field} is past the limit of 200,000 digits a number.", {{"field", std::string(field)}})};
}
Error too_deep() { return {say("The zoom is past the limit of 10^100000.")}; }
Error too_shallow() { return {say("The zoom is below the limit of 10^-30.")}; }
Error zoom_not_positive() { return {say("The zoom must be more than 0.")}; }

/// All of tidied text as one signed number.
std::optional<Decimal> lone_number(std::string_view tidied) {
  const std::string joined = text::without(tidied, "\n");
  for (std::string_view rest : {tidied, std::string_view(joined)}) {
    const bool negative = take_signs(rest);
    std::optional<Decimal> size = take_number(rest, text::contains(rest, ",") ? ',' : '.');
    if (size) {
      take_divisor(rest, *size);
    }
    if (size && rest.empty()) {
      return negative ? -*size : *size;
    }
  }
  return std::nullopt;
}

/// Whether the text is digits in groups of three with one of `marks` between them, like `40,000`.
bool is_grouped(std::string_view rest, std::string_view marks) {
  take_signs(rest);
  const std::string_view head = text::take_run(rest, "0123456789");
  if (head.empty() || head.size() > 3 || head.front() == '0' || rest.empty()) {
    return false;
  }
  const std::string_view mark = rest.substr(0, 1);
  while (text::contains(marks, mark) && text::take(rest, mark)) {
    if (text::take_run(rest, "0123456789").size() != 3) {
      return false;
    }
  }
  return rest.empty();
}

std::optional<Decimal> grouped_number(std::string_view tidied) {
  constexpr std::string_view marks = ", '_";
  return is_grouped(tidied, marks) ? lone_number(text::without(tidied, marks)) : lone_number(tidied);
}

/// `base^exponent` or `factor*base^exponent`.
Result<Decimal> parse_zoom_power(std::string_view typed, std::string_view tidied) {
  const std::string compact = text::replaced(text::without(tidied, "(){}"), 'x', '*');
  std::string_view exponent = compact;
  std::string_view base = text::take_until(exponent, '^');
  const std::string_view factor = text::contains(base, "*") ? text::take_until(base, '*') : "1";
  const auto part = [](std::string_view piece) { return lone_number(text::trimmed(piece)); };
  const std::optional<Decimal> factor_value = part(factor);
  const std::optional<Decimal> base_value = part(base);
  const std::optional<Decimal> exponent_value = part(exponent);
  if (!factor_value || !base_value || !exponent_value) {
    return not_a_number(typed, say("zoom"));
  }
  return zoom_from_power(*factor_value, *base_value, *exponent_value);
}

bool is_positive(const Decimal& value) { return !value.is_zero() && !value.is_negative(); }
bool has_too_many_digits(const Decimal& value) { return std::ssize(value.digits()) > limits::digits; }

}  // namespace

Result<Decimal> checked_coordinate(Decimal value, std::string_view field) {
  if (has_too_many_digits(value) || -value.exponent() > limits::digits) {
    return too_many_digits(field);
  }
  if (value.magnitude() >= limits::outermost_exponent) {
    return Error{say("The {field} is past the limit of 10^30 in size.", {{"field", std::string(field)}})};
  }
  return value;
}

Result<Decimal> checked_zoom(Decimal zoom) {
  if (!is_positive(zoom)) {
    return zoom_not_positive();
  }
  if (zoom.magnitude() >= limits::zoom_exponent && zoom != Decimal(false, "1", limits::zoom_exponent)) {
    return too_deep();
  }
  if (zoom.magnitude() < -limits::outermost_exponent) {
    return too_shallow();
  }
  if (has_too_many_digits(zoom)) {
    return too_many_digits(say("zoom"));
  }
  return zoom;
}

Result<Decimal> zoom_from_power(const Decimal& factor, const Decimal& base, const Decimal& exponent) {
  if (!is_positive(factor) || !is_positive(base)) {
    return zoom_not_positive();
  }
  if (has_too_many_digits(factor)) {
    return too_many_digits(say("zoom"));
  }
  const double count = std::clamp(exponent.to_double(), -1e15, 1e15);
  const double log = log10_of(factor) + count * log10_of(base);
  if (log > limits::zoom_exponent + 1) {
    return too_deep();
  }
  if (log < -limits::outermost_exponent - 1) {
    return too_shallow();
  }
  const double digits = std::abs(count) * (log10_of(base) - static_cast<double>(base.exponent()));
  if (!is_whole(exponent) || digits > limits::digits || std::abs(count) > 10.0 * limits::digits) {
    const double whole = std::floor(log);
    const Decimal mantissa = Decimal(std::pow(10.0, log - whole)).rounded(11);
    return checked_zoom({false, mantissa.digits(), mantissa.exponent() + static_cast<std::int64_t>(whole)});
  }
  const Decimal power = exact_power(base, static_cast<std::uint64_t>(std::abs(count)));
  return checked_zoom(count < 0 ? rounded_quotient(factor, power) : exact_product(factor, power));
}

Result<Decimal> parse_number(std::string_view text, std::string_view field) {
  std::optional<Decimal> value = lone_number(tidy_number_text(text));
  if (!value) {
    return not_a_number(text, field);
  }
  return checked_coordinate(std::move(*value), field);
}

Result<Decimal> parse_length(std::string_view text, std::string_view field) {
  const std::string tidied = tidy_number_text(text);
  return parse_number(tidied.starts_with("10^") ? "1*" + tidied : std::string(text), field);
}

Result<double> parse_between(std::string_view text, std::string_view field, double least, double most) {
  const Result<Decimal> number = parse_number(text, field);
  if (!number) {
    return number.error();
  }
  const double value = number->to_double();
  if (value < least || value > most) {
    return Error{say("The {field} must be from {least} to {most}, not {text}.",
                     {{"field", std::string(field)},
                      {"least", as_written_here(Decimal(least).text())},
                      {"most", as_written_here(Decimal(most).text())},
                      {"text", text::quoted(text)}})};
  }
  return value;
}

Result<std::int64_t> parse_whole(std::string_view text, std::string_view field, std::int64_t least, std::int64_t most) {
  const std::string tidied = tidy_number_text(text);
  if (most >= 1000 && is_grouped(tidied, ".")) {
    return Error{say("The {field} {text} could be a fraction or thousands; leave out the dot.",
                     {{"field", std::string(field)}, {"text", text::quoted(text)}})};
  }
  const std::optional<Decimal> value = grouped_number(tidied);
  if (!value) {
    return not_a_number(text, field);
  }
  const double size = value->to_double();
  if (size > static_cast<double>(most)) {
    return Error{say("The {field} {text} is past the limit of {most}.",
                     {{"field", std::string(field)}, {"text", text::quoted(text)}, {"most", most}})};
  }
  if (!is_whole(*value) || size < static_cast<double>(least)) {
    return Error{say("The {field} must be a whole number, {least} or more, not {text}.",
                     {{"field", std::string(field)}, {"least", least}, {"text", text::quoted(text)}})};
  }
  return static_cast<std::int64_t>(size);
}

Result<Decimal> parse_zoom(std::string_view text) {
  std::string tidied = tidy_number_text(text);
  if (tidied.ends_with('x') || tidied.ends_with('*')) {
    tidied = std::string(text::trimmed(std::string_view(tidied).substr(0, tidied.size() - 1)));
  }
  if (std::optional<Decimal> zoom = grouped_number(tidied)) {
    return checked_zoom(std::move(*zoom));
  }
  if (const std::size_t stars = tidied.find("**"); stars != std::string::npos) {
    tidied.replace(stars, 2, "^");
  }
  return parse_zoom_power(text, tidied);
}

}  // namespace mandelhop
