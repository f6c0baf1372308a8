# A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds.
module Lbs
  module Leaves
    MAX_FIELDS = 4
    # Longer than any answer: a structure with a cycle must end.
    MAX_TREE_LENGTH = 2_000_000
    CLOSE = Object.new

    def self.brackets?(value)
      String === value && value.count("^()").zero?
    end

    # Without the words that only name a kind of node. Nil for a value that has no fields.
    def self.fields(value)
      all =
        case value
        when Numeric, String, true, false then return nil
        when Range then [value.begin, value.end]
        when Array then value
        when Hash, Struct then value.values
        when defined?(::Data) && ::Data then value.to_h.values
        else value.instance_variables.map { |name| value.instance_variable_get(name) }
        end
      all.reject { |one| String === one && !brackets?(one) }
    end

    # A node has two fields, and an empty tree has none, as nil or a symbol has. Nil for anything else.
    def self.tree(root)
      pending, printed = [root], +""
      until pending.empty?
        node = pending.pop
        next printed << ")" if CLOSE.equal?(node)
        children = fields(node)
        children = children.drop(1) if children&.size == 3 && Symbol === children[0]
        return nil unless [0, 2].include?(children&.size) && printed.size < MAX_TREE_LENGTH
        next if children.empty?
        printed << "("
        pending.push(children[1], CLOSE, children[0])
      end
      printed
    end

    def self.of(value, depth = 0)
      return [] if value.nil?
      return [value] if Integer === value || brackets?(value)
      all = depth <= 2 && fields(value) or return nil
      return [all.join] if all.all? { |one| one == "(" || one == ")" }
      printed = tree(value) and return [printed]
      parts = all.size <= MAX_FIELDS ? all.map { |one| of(one, depth + 1) } : [nil]
      parts.all? ? parts.flatten : nil
    end
  end
end
