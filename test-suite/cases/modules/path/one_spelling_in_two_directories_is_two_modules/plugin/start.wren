//@ module
import "./config"
