! clause: F2018 10.2.1
! dialect: f2018
! The function's whole value is computed before any element of the target is defined.
integer :: a(2) = [1,2]
a = swapped(a)
! expect: INTEGER*4 2
! expect: INTEGER*4 1
print *, a
contains
  function swapped(k)
    integer, intent(in) :: k(:)
    integer :: swapped(size(k))
    swapped(1) = k(2)
    swapped(2) = k(1)
  end function
end
