C     clause: 6.1.2.1, 6.1
C     A constant, a named constant, a variable, an element, a function
C     reference and an expression in parentheses are all primaries.
      PARAMETER (N = -3)
      DIMENSION K(2)
      DATA K /5, 7/
      I = 4
C     expect: INTEGER*4 4
      PRINT *, 2**2
C     expect: INTEGER*4 -12
      PRINT *, I*N
C     The sign is part of the named constant, so it is squared too.
C     expect: INTEGER*4 9
      PRINT *, N**2
C     expect: INTEGER*4 49
      PRINT *, K(2)**2
C     expect: INTEGER*4 64
      PRINT *, ITWICE(I)**2
C     expect: INTEGER*4 25
      PRINT *, (I+1)**2
C     expect: INTEGER*4 4
      PRINT *, (((I)))
      END
      FUNCTION ITWICE(J)
      ITWICE = 2*J
      END
