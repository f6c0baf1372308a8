/* Joins a C submission to the harness. */
#define main lbs_own_main

void lbs_begin(void);
void lbs_end(void);
void lbs_integer(long long);
void lbs_real(double);
void lbs_truth(int);
void lbs_text(const char *);
void lbs_open_tree(void);
void lbs_put(char);

/* A submission may #define int, which __SIZE_TYPE__ holds. */
typedef __SIZE_TYPE__ lbs_size_type;

#define lbs_report(value) \
    _Generic((value), _Bool: lbs_truth, float: lbs_real, double: lbs_real, char *: lbs_text, const char *: lbs_text, \
             default: lbs_integer)(value)

/* `report` is a statement about lbs_result. The entry's frame is part of its space, so it must not be made before lbs_begin. */
#define LBS_DEFINE_CALL(call, report) \
    __attribute__((noinline)) static void lbs_apart(char *lbs_chars, lbs_size_type lbs_length) { \
        __auto_type lbs_result = call; \
        lbs_end(); \
        report; \
    } \
    void lbs_call(char *lbs_chars, lbs_size_type lbs_length) { lbs_begin(); lbs_apart(lbs_chars, lbs_length); }
