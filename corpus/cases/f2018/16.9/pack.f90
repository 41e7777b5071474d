! clause: F2018 16.9 PACK
! dialect: f2018
! The elements that MASK selects, and then the rest of VECTOR.
integer :: a(2, 3)
logical :: m(2, 3)
real :: r(3)
character(len=2) :: s(3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
s = ['ca', 'ab', 'cb']
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 1
! expect: INTEGER*4 6
print *, pack(a, m)
! expect: REAL*4 1.5
! expect: REAL*4 6.0
! expect: REAL*4 9.0
print *, pack(r, r > 0, [7.0, 8.0, 9.0])
! expect: CHARACTER*2 'ca'
! expect: CHARACTER*2 'ab'
! expect: CHARACTER*2 'cb'
print *, pack(s, .true.)
end
