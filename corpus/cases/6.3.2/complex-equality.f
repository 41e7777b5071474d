C     clause: 6.3.2, 6.3.3
C     Complex values are equal when both parts are. An integer or a real
C     has no imaginary part.
      COMPLEX A, B, C
      A = (1.0,2.0)
      B = (1.0,-2.0)
      C = (1.0,0.0)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .EQ. (1.0,2.0)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .EQ. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .NE. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .NE. (3.0,2.0)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, C .EQ. 1
C     expect: LOGICAL*4 .FALSE.
      PRINT *, 1.0 .NE. C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .EQ. 1.0
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 1 .NE. A
      END
