# Loads a Ruby submission for harness.rb, and finds what to call.
autoload :Set, "set"

module Lbs
  module Loading
    FILE = "solution.rb"
    # The libraries that the file asked for, and that are not here.
    MISSING = []
    # The submission's other files, by their paths. Each is nil once it has been loaded.
    SENT = {}

    # Loads one of those, if its path and the name end alike.
    def self.load_sent(name)
      wanted = "/#{name.to_s.sub(%r{\A(\.*/)+}, "").delete_suffix(".rb")}.rb"
      path = SENT.keys.sort_by(&:size).find { |one| "/#{one}".end_with?(wanted) || wanted.end_with?("/#{one}") }
      return false unless path
      source, SENT[path] = SENT[path], nil
      RubyVM::InstructionSequence.compile(source, path, path).eval if source
      true
    end

    # Only using what such a library would have defined is an error.
    module Lenient
      private

      def require(name)
        super
      rescue LoadError
        MISSING << name unless Loading.load_sent(name)
        false
      end

      def require_relative(name)
        MISSING << name unless Loading.load_sent(name)
        false
      end
    end

    # An unknown variable, or a call on nil, is a slip whatever is missing.
    def self.may_be_missing?(error)
      return false unless NameError === error && MISSING.any?
      NoMethodError === error ? !error.message.include?(" for nil") : error.message.start_with?("uninitialized constant")
    end

    # The payload of a failure: its line in the submission, and its message.
    def self.describe(error)
      line = error.backtrace&.find { |frame| frame.start_with?("#{FILE}:") }&.slice(/\d+/) || 0
      message = "#{line} #{error.class}: #{error.message[0, 500]}"
      place = error.backtrace_locations&.first
      message += " (#{place.path}, line #{place.lineno})" if place && SENT.key?(place.path)
      may_be_missing?(error) ? "#{message} (perhaps from #{MISSING.uniq.join(", ")[0, 200]})" : message
    end

    # A syntax error in any of the files ends the process.
    def self.compile(host, source)
      Object.prepend(Lenient)
      SENT.each { |path, text| RubyVM::InstructionSequence.compile(text, path, path) }
      RubyVM::InstructionSequence.compile(source, FILE, FILE)
    rescue SyntaxError, EncodingError, ArgumentError => error
      host.fail("C", "#{error.message[/#{FILE}:(\d+)/o, 1] || 0} #{error.message.scrub.strip}")
    end

    # Runs the file a statement at a time, so that its own failing test need not hide its solution.
    def self.run(host, job, top)
      lines = job["source"].lines
      # It holds for one evaluation only.
      magic = job["source"][/\A(?:\s*#.*\n)*/][/^\s*#\s*frozen_string_literal: *true/]&.strip
      [1, *job["statements"], lines.size + 1].each_cons(2) do |first, after|
        top.eval("#{magic}\n#{lines[first - 1...after - 1].join}", FILE, first - 1)
      rescue Exception => error
        Kernel.raise if NoMemoryError === error || (first...after).cover?(job["line"])
        host.reply("N", describe(error))
      end
    end

    # What makes the receiver of each call. A method gets a new instance, as on LeetCode.
    def self.receiver(host, job, top)
      return -> { top.receiver } if job["path"].size == 1
      owner = Object.const_get(job["path"][0..-2].join("::"))
      return -> { owner } unless job["onInstance"]
      return -> { Object.new.extend(owner) } unless Class === owner
      needs = owner.instance_method(:initialize).parameters.any? { |kind, _| %i[req keyreq].include?(kind) }
      host.fail("U", "0 the judge cannot make a #{owner} to call: it needs arguments") if needs
      -> { owner.new }
    end

    # Gives a function from an input to the entry and its arguments.
    def self.entry(host, job)
      top = TOPLEVEL_BINDING.dup
      run(host, job, top)
      name = job["path"].last
      arguments = TOPLEVEL_BINDING.eval("->(s) { [#{job["arguments"]}] }")
      make = receiver(host, job, top)
      is_lambda = job["path"].size == 1 && !top.receiver.respond_to?(name, true)
      find = Kernel.instance_method(:method)
      ->(s) { [is_lambda ? top.eval(name) : find.bind_call(make.call, name), arguments.call(s)] }
    end
  end
end
