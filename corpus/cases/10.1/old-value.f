C     clause: 10.1
C     The right side and the subscript see the value from before the
C     assignment, in both parts of a complex.
      COMPLEX C
      DIMENSION K(2)
      DATA K /2, 5/
      C = (1.0,2.0)
      C = C*C
      K(K(1)) = K(1)+K(2)
C     expect: COMPLEX*8 (-3.0,4.0)
      PRINT *, C
C     expect: INTEGER*4 7
      PRINT *, K(2)
      END
