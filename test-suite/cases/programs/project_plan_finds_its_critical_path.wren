//@ rule: calls.named.result
// Orders jobs by their dependencies, then works out the earliest and latest start of each.
class Job {
  construct new(name, days) {
    _name = name
    _days = days
    _before = []
    _after = []
  }
  before { _before }
  after { _after }
  toString { _name }

  >>(next) {
    if (next is List) {
      next.each {|job| this >> job }
    } else {
      _after.add(next)
      next.before.add(this)
    }
    return next
  }

  start { _before.reduce(0) {|latest, job| job.finish > latest ? job.finish : latest } }
  finish { start + _days }
  latestStart(end) {
    var deadline = end
    for (job in _after) {
      if (job.latestStart(end) < deadline) deadline = job.latestStart(end)
    }
    return deadline - _days
  }
}

class Plan {
  construct new() { _jobs = [] }
  add(name, days) { _jobs.add(Job.new(name, days)) }
  waves {
    var done = []
    var waves = []
    while (done.count < _jobs.count) {
      var left = _jobs.where {|job| !done.contains(job) }
      var wave = left.where {|job| job.before.all {|need| done.contains(need) } }.toList
      if (wave.isEmpty) Fiber.abort("stuck on " + left.join(", "))
      done.addAll(waves.add(wave))
    }
    return waves
  }
  length { _jobs.map {|job| job.finish }.reduce {|a, b| a > b ? a : b } }
  slack(job) { job.latestStart(length) - job.start }
  critical { _jobs.where {|job| slack(job) == 0 } }
}

var plan = Plan.new()
var paint = plan.add("paint", 2)
var dig = plan.add("dig", 3)
var walls = plan.add("walls", 6)
var roof = plan.add("roof", 4)
var wires = plan.add("wires", 1)
var drains = plan.add("drains", 5)
dig >> [walls, drains]
walls >> roof >> paint
walls >> wires >> paint

System.print(plan.waves) //> [[dig], [walls, drains], [roof, wires], [paint]]
System.print(plan.length) //> 15
System.print(plan.critical.join(" ")) //> paint dig walls roof
System.print([wires, drains].map {|job| plan.slack(job) }.toList) //> [3, 7]
paint >> walls
System.print(Fiber.new { plan.waves }.try()) //> stuck on paint, walls, roof, wires
