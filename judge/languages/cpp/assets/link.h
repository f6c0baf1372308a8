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
using lbs_vector_type = std::vector<char>;

constexpr bool lbs_names_letters(std::string_view call) { return call.find("lbs_letters") != call.npos; }

// Made, and compiled, only for a call that names them.
template <bool wanted> auto lbs_letters_of(const std::string &s) {
    std::vector<std::conditional_t<wanted, std::string, char>> letters;
    if constexpr (wanted)
        for (char c : s) letters.emplace_back(1, c);
    return letters;
}

// `report` is a statement about lbs_result.
#define LBS_DEFINE_CALL(call, report) \
    extern "C" void lbs_call(char *lbs_chars, lbs_size_type lbs_length) { \
        lbs_string_type lbs_string(lbs_chars, lbs_length); \
        lbs_vector_type lbs_vector(lbs_chars, lbs_chars + lbs_length); \
        auto lbs_letters = lbs_letters_of<lbs_names_letters(#call)>(lbs_string); \
        lbs_begin(); \
        /* The entry's frame is part of its space, so it must not be made before this. */ \
        [&]() __attribute__((noinline)) { auto lbs_result = call; lbs_end(); report; }(); \
        std::cout.flush(); \
    }
