C     clause: 6.1.5, 6.1.2.2
C     dialect: sun
C     An integer quotient is cut before it meets a real, and powers
C     group from the right, as in the standard.
      F = 2.0
      S = 3.0
      Z = 2.0
C     expect: INTEGER*4 0
      PRINT *, 2/3+3/4
C     expect: REAL*4 0.0
      PRINT *, (2/3)*4.0
C     expect: REAL*4 512.0
      PRINT *, F**S**Z
      END
