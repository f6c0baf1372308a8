# Runs a Ruby submission. The protocol is in docs/architecture.md.
# A submission's top-level methods join every object, so Kernel's are called by their full names.
require "json"
require_relative "leaves"
require_relative "loading"

module Lbs
  # Keeps the real standard input and output from the submission.
  class Host
    def initialize
      @lines = STDIN.dup
      @out = STDOUT.dup
      @out.sync = true
      @nonce = next_line
    end

    def next_line
      @lines.gets("\n", chomp: true)
    end

    def supply_input(text)
      File.write("input.txt", text)
      STDIN.reopen("input.txt")
    end

    def reply(tag, payload = "", longest: 1000)
      STDOUT.flush unless STDOUT.closed?
      @out.write("#{@nonce}#{tag} #{payload.to_s[0, longest].scrub.tr("\n", "\v")}\n")
    end

    def fail(tag, payload)
      reply(tag, payload)
      # Stays until the host has looked at it.
      @lines.read
      Process.exit!(1)
    end

    def fail_with(error)
      tag = NoMemoryError === error ? "M" : Loading.may_be_missing?(error) ? "F" : "E"
      fail(tag, Loading.describe(error))
    end
  end

  def self.now(clock = Process::CLOCK_MONOTONIC)
    Process.clock_gettime(clock, :nanosecond)
  end

  def self.serve(host, job, meter)
    entry = Loading.entry(host, job)
    meter&.loaded
    host.reply("R")
    while (line = host.next_line)
      # Until Ruby has noticed that a string is ASCII, s[i] takes linear time.
      line.ascii_only?
      host.reply("B", meter.held(line.size, *entry.call(String.new(line, capacity: line.size).tap(&:ascii_only?)))) if meter
      function, arguments = entry.call(line)
      start = now
      value = function.call(*arguments)
      ns = now - start
      next host.reply("A", "#{ns} #{value}") if Integer === value
      leaves = Leaves.of(value)&.inspect
      host.reply("D", leaves, longest: leaves.size) if leaves
      # A tree's own text may be too deep to make.
      host.reply("V", "#{ns} #{leaves && leaves.size > 200 && !(String === value) ? leaves : value.inspect}")
    end
  end

  def self.run_program(host, compiled, line)
    host.supply_input("#{line.tr("\v", "\n")}\n")
    start = now(Process::CLOCK_PROCESS_CPUTIME_ID)
    begin
      compiled.eval
    rescue SystemExit => error
      Kernel.raise unless error.success?
    end
    host.reply("T", now(Process::CLOCK_PROCESS_CPUTIME_ID) - start)
  rescue Exception => error
    host.fail_with(error)
  end

  # A child takes each line. This process ends as the child did, unless that succeeded.
  def self.serve_program(host, compiled)
    $0 = Loading::FILE
    host.reply("R")
    while (line = host.next_line)
      _, status = Process.wait2(Process.fork { run_program(host, compiled, line) })
      Process.exit!(status.exitstatus || 128 + status.termsig) unless status.success?
      host.reply("X")
    end
  end

  def self.start
    host = Host.new
    job = JSON.parse(host.next_line)
    host.supply_input("")
    require_relative "meter" if ENV["LBS_METER"]
    host.reply("S")
    Loading::SENT.update(job["files"])
    compiled = Loading.compile(host, job["source"])
    case job["kind"]
    when "syntax" then host.fail("R", "")
    when "program" then serve_program(host, compiled)
    else
      begin
        serve(host, job, ENV["LBS_METER"] && Meter.new)
      rescue Exception => error
        host.fail_with(error)
      end
    end
    Process.exit!(0)
  end
end

Lbs.start
