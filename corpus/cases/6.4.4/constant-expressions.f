C     clause: 6.4.4, 6.7
C     A logical constant expression may compare arithmetic and character
C     constant expressions.
      LOGICAL A, B, C, D
      PARAMETER (N = 7, A = N/2 .EQ. 3, B = 'A'//'B' .LT. 'AB ')
      PARAMETER (C = A .AND. .NOT. B, D = (A .OR. B) .NEQV. C)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A
C     expect: LOGICAL*4 .FALSE.
      PRINT *, B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, D
      END
