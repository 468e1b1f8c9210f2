//@ module
var home = Fiber.current
var Souvenir = Fiber.new { home.transfer("postcard") }.transfer()
