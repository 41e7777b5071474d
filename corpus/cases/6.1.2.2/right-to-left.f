C     clause: 6.1.2.2
C     A chain of powers groups from the right.
      I = 2
      J = 3
      X = 2.0
C     expect: INTEGER*4 512
      PRINT *, 2**3**2
C     expect: INTEGER*4 512
      PRINT *, I**J**I
C     expect: INTEGER*4 64
      PRINT *, (I**J)**I
C     expect: REAL*4 512.0
      PRINT *, X**J**I
C     expect: INTEGER*4 65536
      PRINT *, I**I**I**I
C     expect: REAL*4 1.0
      PRINT *, X**I**(-1)
      END
