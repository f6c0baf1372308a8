// Joins a C++ submission to the harness.
#include <iostream>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

#define main lbs_own_main

extern "C" {
void lbs_begin();
void lbs_end();
void lbs_integer(long long);
void lbs_real(double);
void lbs_truth(int);
void lbs_text(const char *);
void lbs_open_tree();
void lbs_put(char);
}

template <class T> void lbs_report(const T &result) {
    if constexpr (std::is_same_v<T, bool>) lbs_truth(result);
    else if constexpr (std::is_floating_point_v<T>) lbs_real(result);
    else if constexpr (std::is_convertible_v<T, const char *>) lbs_text(result);
    else if constexpr (requires { std::string(result.begin(), result.end()); requires sizeof(*result.begin()) == 1; })
        lbs_text(std::string(result.begin(), result.end()).c_str());
    else if constexpr (requires { result.begin(); })
        for (const auto &item : result) lbs_report(item);
    else if constexpr (requires { std::tuple_size<T>::value; })
        std::apply([](const auto &...items) { (lbs_report(items), ...); }, result);
    else if constexpr (requires { result.has_value(); }) {
        if (result.has_value()) lbs_report(*result);
    } else lbs_integer(result);
}

// A submission may #define int, so the macro below names no built-in type.
using lbs_size_type = std::size_t;
using lbs_string_type = std::string;

constexpr bool lbs_names(std::string_view call, std::string_view name) { return call.find(name) != call.npos; }

// These are made, and compiled, only for a call that names them.
template <bool wanted, class Char = char> auto lbs_vector_of(const std::string &s) {
    if constexpr (wanted) return std::vector<Char>(s.begin(), s.end());
    else return 0;
}

template <bool wanted, class Letter = std::string> auto lbs_letters_of(const std::string &s) {
    if constexpr (wanted) {
        std::vector<Letter> letters;
        for (char c : s) letters.emplace_back(1, c);
        return letters;
    } else return 0;
}

// `report` is a statement about lbs_result.
#define LBS_DEFINE_CALL(call, report) \
    extern "C" void lbs_call(char *lbs_chars, lbs_size_type lbs_length) { \
        lbs_string_type lbs_string(lbs_chars, lbs_length); \
        auto lbs_vector = lbs_vector_of<lbs_names(#call, "lbs_vector")>(lbs_string); \
        auto lbs_letters = lbs_letters_of<lbs_names(#call, "lbs_letters")>(lbs_string); \
        lbs_begin(); \
        /* The entry's frame is part of its space, so it must not be made before this. */ \
        [&]() __attribute__((noinline)) { auto lbs_result = call; lbs_end(); report; }(); \
        std::cout.flush(); \
    }
