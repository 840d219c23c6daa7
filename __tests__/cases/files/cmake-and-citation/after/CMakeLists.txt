cmake_minimum_required(VERSION 1.2.3)
#[[
project(old VERSION 1.2.3)
]]
PROJECT(widget
  DESCRIPTION "not VERSION 1.2.3 )"
  VERSION 1.3.0 # 1.2.3
  LANGUAGES C)
