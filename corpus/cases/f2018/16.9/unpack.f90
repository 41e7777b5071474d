! clause: F2018 16.9 UNPACK
! dialect: f2018
! The elements of VECTOR where MASK is true, and those of FIELD elsewhere.
integer :: a(2, 3)
logical :: m(2, 3)
real :: r(3)
character(len=2) :: s(3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
s = ['ca', 'ab', 'cb']
! expect: INTEGER*4 10
! expect: INTEGER*4 8
! expect: INTEGER*4 20
! expect: INTEGER*4 30
! expect: INTEGER*4 -5
! expect: INTEGER*4 40
print *, unpack([10, 20, 30, 40, 50], m, a)
! expect: CHARACTER*2 'ca'
! expect: CHARACTER*2 '--'
! expect: CHARACTER*2 'ab'
print *, unpack(s, r > 0, '--')
end
