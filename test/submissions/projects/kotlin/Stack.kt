class Stack(room: Int) {
    private val items = IntArray(room) { -1 }
    private var top = 0

    fun add(at: Int) { items[++top] = at }

    fun close(at: Int): Int {
        if (top == 0) items[0] = at else top--
        return at - items[top]
    }
}
