! clause: F2018 16.9 MINLOC
! dialect: f2018
! Where the first least element lies, or with BACK the last, counted from 1.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
character(len=2) :: s(3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
s = ['ca', 'ab', 'cb']
! expect: INTEGER*4 2
! expect: INTEGER*4 2
print *, minloc(a, m)
! expect: INTEGER*4 4
print *, minloc(v, v > 0, back=.true.)
! expect: INTEGER*4 2
print *, minloc(s, 1)
end
