! clause: F2018 16.9 COUNT
! dialect: f2018
! The number of true elements.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
logical :: m(2, 3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: INTEGER*4 4
print *, count(m)
! expect: INTEGER*2 2
! expect: INTEGER*2 3
print *, count(a > 0, d, int16)
end
