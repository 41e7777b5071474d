! clause: F2018 15.5.2
! dialect: f2018
! The dummy's elements are the section's, in order. One that is not defined keeps its value.
integer :: a(5) = [1,2,3,4,5]
call s(a(5:1:-2))
! expect: INTEGER*4 1
! expect: INTEGER*4 2
! expect: INTEGER*4 50
! expect: INTEGER*4 4
! expect: INTEGER*4 5
print *, a
end
subroutine s(k)
  integer :: k(3)
  k(2) = 10*k(1)
end
