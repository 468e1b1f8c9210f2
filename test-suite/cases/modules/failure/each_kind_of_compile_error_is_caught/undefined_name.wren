//@ module
Nowhere.go()
