/* Prints lbs_result, a pointer to a node with two children, as brackets. Null is the empty tree. The node's type may have
   no name in scope, so this is a macro with a stack of its own. It takes smart pointers too. */
#define LBS_MAX_DEPTH 1000000
#define LBS_NODE(pointer) ((pointer) ? &*(pointer) : 0)
#define LBS_TREE(inner, after) \
    __typeof__(&*lbs_result) lbs_node = LBS_NODE(lbs_result); \
    __typeof__(lbs_node) *lbs_open = (__typeof__(lbs_node) *)__builtin_malloc(LBS_MAX_DEPTH * sizeof lbs_node); \
    lbs_size_type lbs_depth = 0; \
    lbs_open_tree(); \
    while (lbs_node ? lbs_depth < LBS_MAX_DEPTH : lbs_depth > 0) { \
        lbs_put(lbs_node ? '(' : ')'); \
        if (lbs_node) lbs_open[lbs_depth++] = lbs_node; \
        else --lbs_depth; \
        lbs_node = lbs_node ? LBS_NODE(lbs_node->inner) : LBS_NODE(lbs_open[lbs_depth]->after); \
    } \
    lbs_put('"'); \
    __builtin_free(lbs_open)
