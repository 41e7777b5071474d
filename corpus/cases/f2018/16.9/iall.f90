! clause: F2018 16.9 IALL
! dialect: f2018
! The bits that every selected element has.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: INTEGER*2 8
print *, iall(v)
! expect: INTEGER*4 0
! expect: INTEGER*4 0
print *, iall(a, d, m)
! expect: INTEGER*4 -1
print *, iall(a, a > 9)
end
