//@ rule: fiber.abort.null, fiber.abort.raises
// Only the fiber that failed has an error to pass on.
for (job in [Fiber.new {}, Fiber.new { Fiber.abort("Second failed.") }]) {
  job.try()
  Fiber.abort(job.error) //! runtime error: Second failed.
  System.print("passed") //> passed
}
